#version 450 core

in vec2 uv;

out vec4 colour;

void main()
{
    colour = vec4(mix(vec3(0.36, 0.6, 0.78), vec3(0.07, 0.2, 0.46), sqrt(uv.y)), 1.0);
}
