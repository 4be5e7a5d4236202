#version 450 core

in vec2 uv;
out vec4 colour;

uniform float aspect, radius, softness, spread;

const vec3 lamps[3] = vec3[](vec3(0.95, 0.2, 0.25), vec3(0.05, 0.72, 0.5), vec3(0.15, 0.3, 0.92));
const vec2 places[3] = vec2[](vec2(0.0, 0.85), vec2(-0.87, -0.65), vec2(0.87, -0.65));

// The same cubic, written about the middle of the edge, where s is 0.
float glow(vec2 away) {
    float s = (sqrt(dot(away, away)) - radius) / softness;
    if (abs(s) >= 1.0) {
        return s < 0.0 ? 1.0 : 0.0;
    }
    return 0.5 - 0.75 * s + 0.25 * s * s * s;
}

void main() {
    vec2 here = vec2(aspect * (2.0 * uv.x - 1.0), 2.0 * uv.y - 1.0);
    vec3 light = vec3(0.1, 0.11, 0.14);
    for (int i = 0; i < 3; i++) {
        light += (1.0 - light) * lamps[i] * glow(here - spread * places[i]);
    }
    colour = vec4(light, 1.0);
}
