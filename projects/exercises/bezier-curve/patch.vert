#version 450 core

in vec2 position;
out vec2 controlPoint;

void main() {
    controlPoint = position;
}
