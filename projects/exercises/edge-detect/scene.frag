#version 450 core

// Paints a boat at sea.

in vec2 uv;
out vec4 colour;

uniform vec2 resolution;
uniform float time;

// Paints where the distance d is negative, with an edge one pixel wide.
void paint(inout vec3 canvas, vec3 tint, float d) {
    canvas = mix(canvas, tint, clamp(0.5 - d * resolution.y, 0.0, 1.0));
}

float wave(vec2 p, float k) {
    return p.y + 0.12 + 0.09 * k - 0.02 * sin((19.0 - 2.0 * k) * p.x + 2.0 * k + time);
}

void main() {
    vec2 p = (uv - 0.5) * resolution / resolution.y;
    vec3 canvas = mix(vec3(1.0, 0.86, 0.62), vec3(0.55, 0.76, 0.86), smoothstep(0.35, 1.0, uv.y));
    paint(canvas, vec3(0.95, 0.45, 0.25), length(p - vec2(0.3, 0.27)) - 0.12);

    vec2 c = p - vec2(-0.33, 0.28);
    float puffs = min(length(c) - 0.085, length(vec2(abs(c.x) - 0.09, c.y + 0.02)) - 0.055);
    paint(canvas, vec3(1.0), max(puffs, -c.y - 0.04));
    paint(canvas, vec3(0.45, 0.75, 0.76), wave(p, 0.0));

    float tilt = 0.1 * sin(time + 0.6);
    vec2 b = mat2(cos(tilt), sin(tilt), -sin(tilt), cos(tilt)) * (p - vec2(-0.03, -0.11));
    paint(canvas, vec3(0.85, 0.25, 0.25), max(max(0.015 - b.x, 0.04 - b.y), dot(b, vec2(0.86, 0.51)) - 0.235));
    paint(canvas, vec3(0.25, 0.4, 0.6), max(max(0.015 + b.x, 0.04 - b.y), dot(b, vec2(-0.86, 0.51)) - 0.195));
    paint(canvas, vec3(0.5, 0.28, 0.2), max(max(b.y - 0.01, -0.15 - b.y), 0.8 * abs(b.x) - 0.6 * b.y - 0.2));

    paint(canvas, vec3(0.25, 0.6, 0.7), wave(p, 1.0));
    paint(canvas, vec3(0.62, 0.85, 0.83), wave(p, 2.0));
    paint(canvas, vec3(0.2, 0.48, 0.65), wave(p, 3.0));
    colour = vec4(canvas, 1.0);
}
