#version 450 core

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;

in vec3 worldPosition[];
out vec3 faceNormal;

uniform mat4 viewProjection;
uniform float push;
uniform float shrink;

void main() {
    vec3 area = vec3(0.0), middle = vec3(0.0);
    for (int v = 0; v < 3; ++v) {
        area += cross(worldPosition[v], worldPosition[(v + 1) % 3]);
        middle += worldPosition[v] / 3.0;
    }
    vec3 outwards = area / length(area);
    vec3 lifted = middle + outwards * push;
    for (int v = 0; v < 3; ++v) {
        gl_Position = viewProjection * vec4(lifted + (1.0 - shrink) * (worldPosition[v] - middle), 1.0);
        faceNormal = outwards;
        EmitVertex();
    }
}
