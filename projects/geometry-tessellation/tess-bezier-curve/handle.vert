#version 450 core

in vec2 position;

uniform mat4 MVP;

void main()
{
    gl_Position = MVP * vec4(position, 0.0, 1.0);
}
