#version 450 core

layout(vertices = 4) out;

in vec2 controlPoint[];
out vec2 P[];

uniform int strands;
uniform int segments;

void main() {
    P[gl_InvocationID] = controlPoint[gl_InvocationID];

    // Your code goes here: ask for more than one line of one piece.
    gl_TessLevelOuter[0] = 1.0;
    gl_TessLevelOuter[1] = 1.0;
}
