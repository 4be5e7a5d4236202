#version 450 core

// Each input has a numbered slot, and each slot can read from a buffer of its own.
layout(location = 0) in vec2 position;
layout(location = 1) in vec3 colour;

uniform float aspect;

out vec3 blended;   // written at three corners, read at every pixel between them

void main()
{
    blended = colour;
    gl_Position = vec4(position.x / aspect, position.y, 0.0, 1.0);
}
