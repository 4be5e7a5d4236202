#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 ModelViewMatrix;
uniform mat4 ProjectionMatrix;
uniform mat3 NormalMatrix;

out vec3 position;
out vec3 normal;

void main()
{
    position = vec3(ModelViewMatrix * vec4(VertexPosition, 1.0));
    normal = NormalMatrix * VertexNormal;
    gl_Position = ProjectionMatrix * vec4(position, 1.0);
}
