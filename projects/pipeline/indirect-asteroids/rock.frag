#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
flat in vec3 albedo;

uniform vec3 sun;

out vec4 colour;

void main()
{
    vec3 normal = normalize(cross(dFdx(position), dFdy(position)));
    // Behind the planet, the line to the sun passes within 1 of its centre.
    float sunlit = smoothstep(0.9, 1.1, length(position - sun * min(dot(position, sun), 0.0)));
    colour = vec4(linearToSrgb(albedo * (0.04 + 1.2 * sunlit * lambert(normal, sun))), 1.0);
}
