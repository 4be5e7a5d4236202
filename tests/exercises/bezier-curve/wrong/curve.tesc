#version 450 core

layout(vertices = 4) out;

in vec2 controlPoint[];
out vec2 P[];

uniform int strands;
uniform int segments;

void main() {
    P[gl_InvocationID] = controlPoint[gl_InvocationID];

    gl_TessLevelOuter[0] = float(strands);
    gl_TessLevelOuter[1] = float(segments);
}
