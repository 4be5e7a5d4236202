#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 model, ViewProjection;
uniform mat3 WorldNormalMatrix;

out vec3 position, normal, inObject;

void main()
{
    inObject = VertexPosition;      // Before the model matrix, so that the holes turn with the teapot
    position = vec3(model * vec4(VertexPosition, 1.0));
    normal = WorldNormalMatrix * VertexNormal;
    gl_Position = ViewProjection * vec4(position, 1.0);
}
