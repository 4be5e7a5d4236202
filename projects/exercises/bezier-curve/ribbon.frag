#version 450 core

in float hue;
out vec4 colour;

void main() {
    vec3 warm = mix(vec3(1.0, 0.85, 0.35), vec3(1.0, 0.35, 0.5), min(2.0 * hue, 1.0));
    colour = vec4(mix(warm, vec3(0.3, 0.55, 1.0), max(2.0 * hue - 1.0, 0.0)), 1.0);
}
