#version 450 core
#include <color.glsl>

in vec2 place;
in float shade;

uniform sampler2D brickwork;
uniform vec3 tint;   // how much of the cube's light gets here
uniform vec3 base;   // the floor's own colour, which also lies over the mirror image

out vec4 fragColour;

void main()
{
    vec3 cube = shade * srgbToLinear(texture(brickwork, place).rgb);
    fragColour = vec4(linearToSrgb(base + tint * cube), 1.0);
}
