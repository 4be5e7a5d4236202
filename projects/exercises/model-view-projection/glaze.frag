#version 450 core

// Striped china under a fixed light in world space.

in vec3 localPosition;
in vec3 worldNormal;
out vec4 colour;

uniform bool lighting;

void main() {
    float stripe = smoothstep(-0.15, 0.15, sin(19.0 * localPosition.y + 1.0));
    vec3 glaze = mix(vec3(0.2, 0.45, 0.85), vec3(0.98, 0.95, 0.88), stripe);

    vec3 n = normalize(worldNormal);
    vec3 key = vec3(0.85, 0.76, 0.62) * max(dot(n, normalize(vec3(-0.5, 0.7, 0.6))), 0.0);
    vec3 fill = vec3(0.26, 0.29, 0.38) + 0.1 * n.y;
    float glint = 0.3 * pow(max(dot(n, normalize(vec3(-0.3, 0.6, 0.85))), 0.0), 40.0);
    colour = vec4(lighting ? glaze * (key + fill) + glint : glaze, 1.0);
}
