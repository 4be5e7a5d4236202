#version 450 core

in vec3 normal;
out vec4 colour;

void main() {
    float facing = max(normalize(normal).z, 0.0);
    colour = vec4(mix(vec3(0.9, 0.25, 0.15), vec3(1.0, 0.85, 0.4), facing * facing), 1.0);
}
