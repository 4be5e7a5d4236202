#version 450 core

in vec3 position;
in vec2 uv;

out vec2 place;

void main()
{
    gl_Position = vec4(position.xy, 0.0, 2.0);
    place = uv;
}
