#version 450 core

// Marks where a lamp is. The bulbs themselves light nothing.

uniform vec3 glow;

out vec4 fragColour;

void main()
{
    fragColour = vec4(glow, 1.0);
}
