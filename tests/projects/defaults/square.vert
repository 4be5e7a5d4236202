#version 450 core
in vec3 position;
uniform float depth = 0.0;
uniform float side = 0.5;

void main() {
    gl_Position = vec4(position.xy * side, depth, 1.0);
}
