#version 450 core

// The index list decides which row of the buffer arrives here.
in vec2 position;
in vec3 colour;

out vec3 blended;

void main()
{
    blended = colour;
    gl_Position = vec4(position, 0.0, 1.0);
}
