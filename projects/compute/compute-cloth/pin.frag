#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 normal;

out vec4 colour;

void main()
{
    float light = 0.15 + lambert(normalize(normal), normalize(vec3(4, 3, 3)));
    colour = vec4(linearToSrgb(vec3(0.9, 0.7, 0.3) * light), 1.0);
}
