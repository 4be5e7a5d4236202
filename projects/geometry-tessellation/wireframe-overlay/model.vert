#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 MVP;
uniform mat3 NormalMatrix;

out vec3 vertexNormal;   // In eye space

void main()
{
    vertexNormal = NormalMatrix * VertexNormal;
    gl_Position = MVP * vec4(VertexPosition, 1.0);
}
