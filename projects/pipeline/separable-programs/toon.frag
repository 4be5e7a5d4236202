#version 450 core

layout(location = 0) in vec3 normal;
layout(location = 1) in float latitude;

out vec4 colour;

void main()
{
    float light = max(dot(normalize(normal), normalize(vec3(-1, 2, 2))), 0.0);
    colour = vec4(mix(vec3(0.45, 0.12, 0.3), vec3(1.0, 0.8, 0.35), round(3.0 * light) / 3.0), 1.0);
}
