#version 450 core

uniform vec3 ink = vec3(0.13, 0.08, 0.2);   // @color  The colour of the outline

out vec4 fragColour;

void main()
{
    fragColour = vec4(ink, 1.0);
}
