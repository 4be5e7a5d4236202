#version 450 core
#include <color.glsl>

in float strand;

out vec4 colour;

void main()
{
    colour = vec4(heatRamp(1.0 - 0.8 * sqrt(max(strand, 0.0))), 1.0);
}
