#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 model, ViewProjection;
uniform mat3 WorldNormalMatrix;

out vec3 position, normal;      // In world space, where the sky stands still

void main()
{
    position = vec3(model * vec4(VertexPosition, 1.0));
    normal = WorldNormalMatrix * VertexNormal;
    gl_Position = ViewProjection * vec4(position, 1.0);
}
