#version 450 core

// Paints lily pads and their shadows on a transparent ground that tiles.

in vec2 uv;
out vec4 colour;

// The middle, the radius and the direction of the notch.
const vec4 pads[4] = vec4[](
    vec4(0.3, 0.66, 0.19, -0.7), vec4(0.72, 0.27, 0.15, 2.2), vec4(0.8, 0.8, 0.09, 3.9), vec4(0.22, 0.2, 0.08, 0.9));

// Lays paint over premultiplied colour.
void over(inout vec4 below, vec3 paint, float cover) {
    below = mix(below, vec4(paint, 1.0), cover);
}

float inside(float d, float soft) {
    return 1.0 - smoothstep(-soft, soft, d);
}

void main() {
    vec4 sum = vec4(0.0, 0.0, 0.0, 1e-4);
    for (int k = 0; k < 4; ++k) {
        vec2 q = (uv - pads[k].xy) / pads[k].z;
        float r = length(q);
        float angle = atan(q.y, q.x) - pads[k].w;
        float notch = (cos(angle) - 0.98) * r * 4.0;
        vec3 leaf = mix(vec3(0.66, 0.82, 0.36), vec3(0.27, 0.6, 0.3), min(r, 1.0));
        leaf += 0.06 * r * smoothstep(0.8, 1.0, cos(13.0 * angle));
        over(sum, vec3(0.01, 0.07, 0.14), 0.6 * inside(length(q - vec2(0.12, -0.16)) - 1.0, 0.15));
        over(sum, leaf, inside(max(r - 1.0, notch), 0.015));
        if (k < 2) {
            over(sum, vec3(0.93, 0.45, 0.6), inside(r - 0.62 + 0.28 * abs(sin(4.0 * angle)), 0.02));
            over(sum, vec3(1.0, 0.8, 0.85), inside(r - 0.46 + 0.22 * abs(cos(4.0 * angle)), 0.02));
            over(sum, vec3(1.0, 0.8, 0.25), inside(r - 0.13, 0.02));
        }
    }
    colour = vec4(sum.rgb / sum.a, sum.a);
}
