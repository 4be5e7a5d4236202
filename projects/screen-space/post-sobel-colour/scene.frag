#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec3 eye;
uniform vec3 albedo;   // @hidden

out vec4 colour;

void main()
{
    // Light in three flat bands gives the filter some edges inside each shape.
    float facing = lambert(normalize(normal), normalize(normalize(eye - position) + vec3(-0.4, 0.6, 0.0)));
    colour = vec4(linearToSrgb(albedo * (0.25 + 0.35 * step(0.55, facing) + 0.4 * step(0.92, facing))), 1.0);
}
