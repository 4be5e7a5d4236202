#version 450 core

// Paints hills at dusk.

in vec2 uv;
out vec4 colour;

uniform float exposure;

void main() {
    vec2 p = vec2(2.43 * uv.x, uv.y);
    float fromSun = distance(p, vec2(1.6, 0.64));
    vec3 c = mix(vec3(0.95, 0.55, 0.35), vec3(0.4, 0.36, 0.72), smoothstep(0.35, 1.15, p.y + 0.1 * fromSun));
    c = mix(c, vec3(1.0, 0.8, 0.45), 0.8 * exp(-4.0 * fromSun));
    c = mix(vec3(1.0, 0.95, 0.75), c, smoothstep(0.11, 0.135, fromSun));

    for (float k = 0.0; k < 3.0; ++k) {
        float ridge = 0.48 - 0.15 * k + 0.07 * sin(3.5 * p.x + 2.4 * k) + 0.025 * sin(9.0 * p.x + 5.0 * k);
        vec3 hill = mix(vec3(0.62, 0.3, 0.46), vec3(0.13, 0.12, 0.3), 0.5 * k) + 0.5 * max(ridge - p.y, 0.0);
        c = mix(hill, c, smoothstep(-0.012, 0.012, p.y - ridge));
    }
    colour = vec4(exposure * c, 1.0);
}
