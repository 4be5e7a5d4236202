#version 450 core

// Paints one glazed tile.

in vec2 uv;
out vec4 colour;

float inside(float d) {
    return 1.0 - smoothstep(-0.015, 0.015, d);
}

void main() {
    vec2 q = abs(2.0 * uv - 1.0);
    vec3 glaze = mix(vec3(0.06, 0.27, 0.45), vec3(0.1, 0.4, 0.56), uv.y);
    glaze = mix(glaze, vec3(0.2, 0.57, 0.68), inside(0.9 - length(q - 1.0)) * inside(length(q) - 0.9));
    glaze = mix(glaze, vec3(0.7, 0.86, 0.85), inside(q.x + q.y - 0.24));
    glaze = mix(glaze, vec3(0.85, 0.72, 0.45), inside(length(q - 1.0) - 0.3));
    colour = vec4(mix(vec3(0.04, 0.17, 0.3), glaze, inside(max(q.x, q.y) - 0.96)), 1.0);
}
