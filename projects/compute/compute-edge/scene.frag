#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec3 eye, albedo;

out vec4 colour;

void main()
{
    vec3 lit = studioLight(albedo, normalize(normal), normalize(vec3(-2, 5, 3)), normalize(eye - position), 1.0);
    colour = vec4(linearToSrgb(lit), 1.0);
}
