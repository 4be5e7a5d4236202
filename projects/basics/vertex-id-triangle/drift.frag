#version 450 core

in vec3 paint;

out vec4 fragColour;

void main()
{
    fragColour = vec4(paint, 1.0);
}
