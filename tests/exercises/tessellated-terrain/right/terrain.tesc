#version 450 core

layout(vertices = 4) out;

in vec3 gridPoint[];
out vec3 corner[];

uniform int level;

void main() {
    corner[gl_InvocationID] = gridPoint[gl_InvocationID];

    if (gl_InvocationID == 0) {
        for (int side = 0; side < 4; ++side) gl_TessLevelOuter[side] = level;
        gl_TessLevelInner[0] = level;
        gl_TessLevelInner[1] = level;
    }
}
