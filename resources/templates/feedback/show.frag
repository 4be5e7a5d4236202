#version 450 core

in vec2 uv;
uniform sampler2D trail;
out vec4 colour;

void main()
{
    colour = vec4(sqrt(1.0 - exp(-texture(trail, uv).rgb)), 1.0);
}
