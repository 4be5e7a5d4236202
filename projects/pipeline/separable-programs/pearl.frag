#version 450 core

layout(location = 0) in vec3 normal;
layout(location = 1) in float latitude;

out vec4 colour;

void main()
{
    vec3 n = normalize(normal);
    vec3 sheen = 0.85 + 0.13 * cos(7.0 * n.z + latitude + vec3(0.0, 2.0, 4.0));
    colour = vec4(sheen * (0.78 + 0.3 * n.y), 1.0);
}
