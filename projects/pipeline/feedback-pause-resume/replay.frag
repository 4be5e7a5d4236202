#version 450 core

in float along;
out vec4 colour;

void main()
{
    colour = vec4(mix(vec3(0.2, 0.95, 0.85), vec3(1.0, 0.55, 0.9), along), 1.0);
}
