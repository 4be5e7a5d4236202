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

void put(float x, float y) {
    vec3 right = star[0].radius * vec3(cos(star[0].angle), sin(star[0].angle), 0.0);
    vec3 up = cross(vec3(0.0, 0.0, 1.0), right);
    gl_Position = projection * vec4(star[0].centre + x * right + y * up, 1.0);
    tint = star[0].tint;
    corner = vec2(x, y);
    EmitVertex();
}

void main() {
    put(-1.0, 1.0);
    put(-1.0, -1.0);
    put(1.0, 1.0);
    put(1.0, -1.0);
}
