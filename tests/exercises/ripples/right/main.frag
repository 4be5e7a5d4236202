#version 450 core

in vec2 uv;
out vec4 colour;

uniform float aspect, time, wavelength, speed, damping, strengthB;
uniform vec2 sourceA, sourceB;

vec3 water(float h) {
    vec3 below = mix(vec3(0.05, 0.36, 0.55), vec3(0.02, 0.08, 0.25), clamp(-h, 0.0, 1.0));
    return below + vec3(0.45 * h, 0.48, 0.34) * max(h, 0.0);
}

void main() {
    vec2 here = vec2(aspect, 1.0) * (uv + uv - 1.0);
    float k = radians(360.0) / wavelength;
    float omega = k * speed;
    vec2 reach = vec2(length(here - sourceA), length(here - sourceB));
    vec2 waves = -sin(omega * time - k * reach) / exp(damping * reach);
    colour = vec4(water(dot(waves, vec2(1.0, strengthB))), 1.0);
}
