#version 450 core

in vec2 uv;
out vec4 colour;

uniform float aspect;
uniform float radius;
uniform float softness;
uniform float spread;

// 0 up to a, 1 from b on, and an S-curve between them.
float ease(float a, float b, float x) {
    float t = clamp((x - a) / (b - a), 0.0, 1.0);
    return t * t * (3.0 - 2.0 * t);
}

// 1 inside the disc, 0 outside it.
float disc(vec2 p, vec2 centre) {
    return 1.0 - ease(radius - softness, radius + softness, distance(p, centre));
}

void main() {
    vec2 p = (2.0 * uv - 1.0) * vec2(aspect, 1.0);

    // Each lamp takes away some of the darkness that is left.
    vec3 dark = 1.0 - vec3(0.1, 0.11, 0.14);
    dark *= 1.0 - vec3(0.95, 0.2, 0.25) * disc(p, spread * vec2(0.0, 0.85));
    dark *= 1.0 - vec3(0.05, 0.72, 0.5) * disc(p, spread * vec2(-0.87, -0.65));
    dark *= 1.0 - vec3(0.15, 0.3, 0.92) * disc(p, spread * vec2(0.87, -0.65));
    colour = vec4(1.0 - dark, 1.0);
}
