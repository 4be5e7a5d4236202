#version 450 core

out vec4 fragColour;

void main()
{
    // Never seen while colour writes are off. What matters is which pixels the shape covers.
    fragColour = vec4(1.0, 0.0, 1.0, 1.0);
}
