#version 450 core

// A uniform is set before the draw, and has the same value for every pixel of it.
uniform vec3 peak;

out vec4 fragColour;

void main()
{
    fragColour = vec4(peak, 1.0);
}
