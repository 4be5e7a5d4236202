#version 450 core

// A uniform is set before the draw, and has the same value for every pixel of it.
uniform vec3 peak;
uniform float time;   // in seconds, filled in because of its name

out vec4 fragColour;

void main()
{
    fragColour = vec4((sin(time) + 1.0) / 2.0 * peak, 1.0);
}
