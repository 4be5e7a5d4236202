#version 450 core
#include <color.glsl>

in vec3 radiance;   // worked out at the vertices, and blended between them

out vec4 fragColour;

void main()
{
    // Light is calculated in linear amounts, but a screen expects sRGB.
    fragColour = vec4(linearToSrgb(radiance), 1.0);
}
