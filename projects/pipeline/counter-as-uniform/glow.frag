#version 450 core
#include <color.glsl>
#include "area.glsl"

in vec3 position;
in vec3 normal;

out vec4 colour;

void main()
{
    vec3 n = normalize(normal);
    float centre = exp(-1.2 * dot(position, position));
    vec3 lantern = vec3(1.0, 0.35 + 0.6 * centre, 0.06 + 0.5 * centre) * (0.6 + 0.4 * n.z);
    colour = vec4(linearToSrgb(brightness() * lantern), 1.0);
}
