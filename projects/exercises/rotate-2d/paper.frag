#version 450 core

// Blue graph paper, with the two axes through the origin.

in vec2 uv;
out vec4 colour;

uniform vec2 resolution;

// A line about two pixels wide, from the distances to the nearest upright and level ones.
float line(vec2 away) {
    return max(1.0 - 0.4 * resolution.y * min(away.x, away.y), 0.0);
}

void main() {
    vec2 p = (2.0 * uv - 1.0) * resolution / resolution.y;
    vec3 paper = mix(vec3(0.1, 0.25, 0.42), vec3(0.07, 0.13, 0.25), length(uv - 0.5) * 1.4);
    float ink = 0.07 * line(abs(p - round(4.0 * p) / 4.0)) + 0.2 * line(abs(p));
    colour = vec4(paper + ink * vec3(0.7, 0.9, 1.0), 1.0);
}
