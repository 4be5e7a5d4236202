#version 450 core

in vec2 position;

uniform vec2 centre, halfSize;

void main()
{
    // No camera: the window is fixed to the screen, in front of everything.
    gl_Position = vec4(centre + halfSize * position, -0.99, 1.0);
}
