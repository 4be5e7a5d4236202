#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;
flat in vec3 albedo;
noperspective in vec3 edgeDistance;

uniform vec3 eye;
uniform float lineWidth = 0.9;   // @range(0, 4)  In pixels

out vec4 colour;

void main()
{
    vec3 lit = studioLight(albedo, normalize(normal), normalize(vec3(3, 4, 5)), normalize(eye - position), 1.0);
    float nearest = min(edgeDistance.x, min(edgeDistance.y, edgeDistance.z));
    float ink = clamp(0.5 * lineWidth + 0.5 - nearest, 0.0, min(lineWidth, 1.0));
    colour = vec4(linearToSrgb(lit * (1.0 - 0.85 * ink)), 1.0);
}
