#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;
in vec2 VertexTexCoord;

uniform mat4 MVP;
uniform mat3 NormalMatrix;

out vec3 normal;
out vec2 uv;

void main()
{
    normal = NormalMatrix * VertexNormal;
    uv = VertexTexCoord;
    gl_Position = MVP * vec4(VertexPosition, 1.0);
}
