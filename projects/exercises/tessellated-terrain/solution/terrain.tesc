#version 450 core

layout(vertices = 4) out;

in vec3 gridPoint[];
out vec3 corner[];

uniform int level;

void main() {
    corner[gl_InvocationID] = gridPoint[gl_InvocationID];

    float n = float(level);
    gl_TessLevelOuter = float[](n, n, n, n);
    gl_TessLevelInner = float[](n, n);
}
