#version 450 core

uniform vec3 tint;

out vec4 colour;

void main()
{
    // With smoothing on, OpenGL multiplies this alpha by the share of the pixel that is covered.
    colour = vec4(tint, 1.0);
}
