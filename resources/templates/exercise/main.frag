#version 450 core

in vec2 uv;
out vec4 colour;

uniform float radius;

void main() {
    vec2 p = 2.0 * uv - 1.0;
    float inside = 0.5;     // Your code goes here.
    colour = vec4(vec3(inside), 1.0);
}
