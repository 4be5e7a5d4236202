#version 450 core
#include <color.glsl>
#include <lighting.glsl>

layout(location = 0) in vec3 facing;

out vec4 colour;

void main()
{
    vec3 lit = studioLight(vec3(0.95, 0.85, 0.75), normalize(facing), normalize(vec3(-1, 2, 2)), vec3(0, 0, 1), 1.0);
    colour = vec4(linearToSrgb(lit), 1.0);
}
