#version 450 core

layout(vertices = 4) out;

in vec3 gridPoint[];
out vec3 corner[];

uniform int level;

void main() {
    corner[gl_InvocationID] = gridPoint[gl_InvocationID];

    // Your code goes here: cut the patch more finely.
    gl_TessLevelOuter = float[](1.0, 1.0, 1.0, 1.0);
    gl_TessLevelInner = float[](1.0, 1.0);
}
