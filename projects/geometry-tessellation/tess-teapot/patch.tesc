#version 450 core

layout(vertices = 16) out;   // A grid of four by four control points

uniform float level;

void main()
{
    gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;

    // The levels belong to the whole patch, so one invocation sets them.
    if (gl_InvocationID == 0) {
        gl_TessLevelOuter = float[](level, level, level, level);
        gl_TessLevelInner = float[](level, level);
    }
}
