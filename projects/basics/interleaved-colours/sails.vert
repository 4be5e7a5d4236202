#version 450 core

// Both come from one buffer, but the shader cannot tell: layout is the project file's business.
in vec2 position;
in vec3 colour;

uniform float aspect;

out vec3 blended;

void main()
{
    blended = colour;
    gl_Position = vec4(position.x / aspect, position.y, 0.0, 1.0);
}
