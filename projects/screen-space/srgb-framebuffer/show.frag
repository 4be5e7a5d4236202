#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D canvas;     // an sRGB texture: reading it gives linear light
uniform bool encode = true;   // Turn the light that was read back into sRGB, as this screen needs

out vec4 colour;

void main()
{
    vec3 light = texture(canvas, uv).rgb;
    colour = vec4(encode ? linearToSrgb(light) : light, 1.0);
}
