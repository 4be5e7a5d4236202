#version 450 core

in vec3 position;
out vec3 worldPosition;

uniform mat4 model;

void main() {
    worldPosition = (model * vec4(position, 1.0)).xyz;
}
