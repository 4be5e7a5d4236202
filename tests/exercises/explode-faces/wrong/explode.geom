#version 450 core
// Mistake: the push comes before the shrinking, which then undoes part of it.

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;

in vec3 worldPosition[];
out vec3 faceNormal;

uniform mat4 viewProjection;
uniform float push;
uniform float shrink;

void main() {
    vec3 a = worldPosition[0], b = worldPosition[1], c = worldPosition[2];
    vec3 normal = normalize(cross(b - a, c - a));
    vec3 centre = (a + b + c) / 3.0;

    for (int k = 0; k < 3; ++k) {
        vec3 moved = mix(worldPosition[k] + push * normal, centre, shrink);
        faceNormal = normal;
        gl_Position = viewProjection * vec4(moved, 1.0);
        EmitVertex();
    }
    EndPrimitive();
}
