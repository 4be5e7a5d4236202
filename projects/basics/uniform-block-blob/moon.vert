#version 450 core

in vec2 position;
in vec2 uv;

uniform float aspect;

out vec2 place;   // from (0, 0) to (1, 1) across the square

void main()
{
    place = uv;
    gl_Position = vec4(position.x / aspect, position.y, 0.0, 1.0);
}
