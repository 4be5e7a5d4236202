#version 450 core
#include <color.glsl>

in vec3 place;
in vec3 paper;

out vec4 colour;

void main()
{
    // Paper is thin, so light reaches both of its sides.
    vec3 normal = normalize(cross(dFdx(place), dFdy(place)));
    float light = abs(dot(normal, normalize(vec3(2, 4, 2))));
    colour = vec4(linearToSrgb(paper * mix(vec3(0.3, 0.36, 0.5), vec3(1.1, 1.05, 0.95), light)), 1.0);
}
