#version 450 core

out vec4 fragColour;

void main()
{
    fragColour = vec4(0.35, 0.4, 0.7, 1.0);
}
