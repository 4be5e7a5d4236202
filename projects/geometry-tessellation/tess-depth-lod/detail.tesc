#version 450 core

layout(vertices = 16) out;

uniform mat4 ModelView;
uniform float nearLevel, farLevel, nearLimit, farLimit;

// The level for the edge between two corners. The patch on its other side finds the very same number.
float edgeLevel(int a, int b)
{
    vec4 middle = ModelView * (0.5 * (gl_in[a].gl_Position + gl_in[b].gl_Position));
    float remoteness = clamp((length(middle.xyz) - nearLimit) / max(farLimit - nearLimit, 0.001), 0.0, 1.0);
    return round(mix(nearLevel, farLevel, remoteness));
}

void main()
{
    gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;

    // Only one invocation writes the levels. If several wrote different ones, any of them could win.
    if (gl_InvocationID == 0) {
        vec4 edges = vec4(edgeLevel(0, 12), edgeLevel(0, 3), edgeLevel(3, 15), edgeLevel(12, 15));
        gl_TessLevelOuter = float[](edges[0], edges[1], edges[2], edges[3]);
        gl_TessLevelInner = float[](max(edges[1], edges[3]), max(edges[0], edges[2]));
    }
}
