#version 450 core

out vec4 colour;

void main()
{
    colour = vec4(0.06, 0.05, 0.1, 1.0);   // A silhouette against the sky
}
