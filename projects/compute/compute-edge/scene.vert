#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 model, ViewProjection;

out vec3 position;
out vec3 normal;

void main()
{
    position = vec3(model * vec4(VertexPosition, 1.0));
    normal = mat3(model) * VertexNormal;
    gl_Position = ViewProjection * vec4(position, 1.0);
}
