#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 model, ViewProjection;

layout(location = 0) out vec3 facing;

void main()
{
    facing = mat3(model) * VertexNormal;
    gl_Position = ViewProjection * model * vec4(VertexPosition, 1.0);
}
