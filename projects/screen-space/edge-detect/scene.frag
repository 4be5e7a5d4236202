#version 450 core
#include <color.glsl>

in vec3 normal;

uniform vec3 albedo;   // @hidden

out vec4 colour;

void main()
{
    // Light that wraps all the way round, so that faces on the dark side still differ.
    float light = 0.5 + 0.5 * dot(normalize(normal), normalize(vec3(-0.55, 0.75, 0.35)));
    colour = vec4(linearToSrgb(albedo * (0.04 + light * light)), 1.0);
}
