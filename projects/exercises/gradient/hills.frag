#version 450 core

// A sun and three ridges, laid over the sky.

in vec2 uv;
out vec4 colour;

uniform vec2 resolution;
uniform vec3 bottomColour;
uniform vec3 topColour;

// How much of this pixel a shape covers, from the distance to its edge (negative inside).
float cover(float edge) {
    return clamp(0.5 - edge * resolution.y, 0.0, 1.0);
}

void main() {
    vec2 p = vec2((uv.x - 0.5) * resolution.x / resolution.y, uv.y);
    colour = vec4(1.0, 0.93, 0.74, cover(distance(p, vec2(0.17, 0.32)) - 0.11));
    for (float ridge = 0.0; ridge < 3.0; ridge++) {
        float top = 0.26 - 0.08 * ridge + 0.035 * sin(5.0 * p.x + 2.2 * ridge + 3.4) + 0.012 * sin(13.0 * p.x - ridge);
        vec3 haze = mix(bottomColour, topColour, 0.5 + 0.22 * ridge) * (0.85 - 0.2 * ridge);
        float ground = cover(p.y - top);
        colour = colour.a > 0.0 ? mix(colour, vec4(haze, 1.0), ground) : vec4(haze, ground);
    }
}
