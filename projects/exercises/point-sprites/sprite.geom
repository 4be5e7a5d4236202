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
    // Your code goes here: replace this small grey triangle with the star's square.
    for (int k = 0; k < 3; ++k) {
        vec2 offset = 0.05 * vec2(k % 2, k / 2);
        corner = vec2(0.0);
        tint = vec3(0.7);
        gl_Position = projection * vec4(star[0].centre + vec3(offset, 0.0), 1.0);
        EmitVertex();
    }
    EndPrimitive();
}
