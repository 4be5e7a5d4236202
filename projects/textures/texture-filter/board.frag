#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D board;
uniform float repeats;
uniform vec3 dark, light;       // @color

out vec4 colour;

void main()
{
    // texture() compares this coordinate with those of the neighbouring pixels. If they are less than a texel
    // apart it uses the magnifying filter; if more, the minifying one, and perhaps a smaller mip level.
    float texel = texture(board, repeats * uv).r;
    colour = vec4(linearToSrgb(mix(srgbToLinear(dark), srgbToLinear(light), texel)), 1.0);
}
