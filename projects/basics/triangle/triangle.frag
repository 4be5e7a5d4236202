#version 450 core

// Runs once for each pixel that the triangle covers. Its job is to give that pixel a colour.

uniform vec3 paint = vec3(1.0, 0.96, 0.88);   // @color  The colour of the triangle

out vec4 fragColour;   // red, green, blue and opacity, each from 0 to 1

void main()
{
    fragColour = vec4(paint, 1.0);
}
