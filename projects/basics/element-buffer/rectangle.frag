#version 450 core

in vec3 blended;

out vec4 fragColour;

void main()
{
    fragColour = vec4(blended, 1.0);
}
