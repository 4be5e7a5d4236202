#version 450 core

in vec2 position;

uniform float aspect;   // the viewport's width over its height, filled in because of its name

void main()
{
    // Squeezing x by the aspect keeps the shape true in a wide viewport.
    gl_Position = vec4(position.x / aspect, position.y, 0.0, 1.0);
}
