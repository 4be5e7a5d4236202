#version 450 core

in float bulge;

out vec4 colour;

void main()
{
    colour = vec4(mix(vec3(0.15, 0.6, 0.7), vec3(1.0, 0.8, 0.4), smoothstep(-0.05, 0.45, bulge)), 1.0);
}
