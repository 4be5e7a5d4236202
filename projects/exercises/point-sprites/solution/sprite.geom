#version 450 core

layout(points) in;
layout(triangle_strip, max_vertices = 4) out;

in Star {
    vec3 centre;    // In view space
    float radius;
    float angle;
    vec3 tint;
} star[];

out vec2 corner;
out vec3 tint;

uniform mat4 projection;

void main() {
    float c = cos(star[0].angle);
    float s = sin(star[0].angle);
    for (int k = 0; k < 4; ++k) {
        corner = 2.0 * vec2(k % 2, k / 2) - 1.0;
        tint = star[0].tint;
        vec2 offset = star[0].radius * (mat2(c, s, -s, c) * corner);
        gl_Position = projection * vec4(star[0].centre + vec3(offset, 0.0), 1.0);
        EmitVertex();
    }
    EndPrimitive();
}
