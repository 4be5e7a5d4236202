#version 450 core

in float square;   // One "vertex" is one number.
out float root;    // Recorded in a buffer. Nothing is drawn, so there is no gl_Position.

void main()
{
    root = sqrt(square);
}
