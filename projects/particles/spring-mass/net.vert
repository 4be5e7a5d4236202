#version 450 core

in vec4 position;

uniform mat4 MVP;

out float bulge;

void main()
{
    bulge = position.z;
    gl_Position = MVP * position;
}
