#version 450 core

in float height;

out vec4 colour;

void main()
{
    colour = vec4(mix(vec3(0.15, 0.5, 0.95), vec3(1.0), smoothstep(-0.8, 0.9, height)), 1.0);
}
