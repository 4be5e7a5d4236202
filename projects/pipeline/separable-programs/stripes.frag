#version 450 core
#include <color.glsl>
#include <lighting.glsl>

layout(location = 0) in vec3 normal;
layout(location = 1) in float latitude;

uniform float frequency;   // Not the vertex stage's, in spite of the name

out vec4 colour;

void main()
{
    vec3 albedo = mix(vec3(0.02, 0.3, 0.6), vec3(0.9), smoothstep(-0.2, 0.2, sin(frequency * latitude)));
    vec3 lit = studioLight(albedo, normalize(normal), normalize(vec3(-1, 2, 2)), vec3(0, 0, 1), 1.0);
    colour = vec4(linearToSrgb(lit), 1.0);
}
