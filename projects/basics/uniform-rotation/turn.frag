#version 450 core

in vec3 blended;

uniform float brightness;   // darkens every other copy

out vec4 fragColour;

void main()
{
    fragColour = vec4(brightness * blended, 1.0);
}
