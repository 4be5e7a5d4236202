#version 450 core

in vec4 VertexPosition;
in vec3 VertexNormal;

uniform mat4 MVP;
uniform int side;

out vec3 normal;
out vec2 uv;

void main()
{
    normal = VertexNormal;
    uv = vec2(gl_VertexID % side, gl_VertexID / side) / float(side - 1);
    gl_Position = MVP * VertexPosition;
}
