#version 450 core

layout(vertices = 4) out;

uniform int segments;
uniform int strands;

void main()
{
    // This runs once for each control point.
    gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;

    if (gl_InvocationID == 0) {
        gl_TessLevelOuter[0] = float(strands);    // How many lines
        gl_TessLevelOuter[1] = float(segments);   // How many pieces in each
    }
}
