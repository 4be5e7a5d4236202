#version 450 core

in vec3 corner;

uniform mat4 model;

void main()
{
    gl_Position = model * vec4(corner, 1.0);   // In the world, so that the hills run on from tile to tile.
}
