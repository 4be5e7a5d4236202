#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 ModelView, projection;
uniform mat3 NormalMatrix;

out vec3 position;   // both in view space
out vec3 normal;

void main()
{
    position = vec3(ModelView * vec4(VertexPosition, 1.0));
    normal = NormalMatrix * VertexNormal;
    gl_Position = projection * vec4(position, 1.0);
}
