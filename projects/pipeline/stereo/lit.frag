#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec3 eye, albedo;

out vec4 colour;

void main()
{
    vec3 lit = studioLight(albedo, normalize(normal), normalize(vec3(1, 3, 4)), normalize(eye - position), 1.0);
    float haze = smoothstep(0.0, 14.0, -position.z);
    colour = vec4(mix(linearToSrgb(lit), vec3(0.06, 0.08, 0.15), haze), 1.0);
}
