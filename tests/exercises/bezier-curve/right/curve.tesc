#version 450 core

layout(vertices = 4) out;

in vec2 controlPoint[];
out vec2 P[];

uniform int strands;
uniform int segments;

void main() {
    P[gl_InvocationID] = controlPoint[gl_InvocationID];

    if (gl_InvocationID == 0) {
        vec2 levels = vec2(strands, segments);
        gl_TessLevelOuter[1] = levels.y;
        gl_TessLevelOuter[0] = levels.x;
    }
}
