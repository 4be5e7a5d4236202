#version 450 core

in vec3 position;
in vec3 normal;

out vec3 viewPosition;
out vec3 viewNormal;

uniform mat4 modelView;
uniform mat4 projection;
uniform mat3 normalMatrix;

void main() {
    viewPosition = (modelView * vec4(position, 1.0)).xyz;
    viewNormal = normalMatrix * normal;
    gl_Position = projection * vec4(viewPosition, 1.0);
}
