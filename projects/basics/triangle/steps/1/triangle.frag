#version 450 core

// Runs once for each pixel that the triangle covers. Its job is to give that pixel a colour.

out vec4 fragColour;   // red, green, blue and opacity, each from 0 to 1

void main()
{
    fragColour = vec4(0.9, 0.3, 0.2, 1.0);
}
