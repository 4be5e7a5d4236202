#version 450 core

in vec3 position;
out vec3 gridPoint;

void main() {
    gridPoint = position;
}
