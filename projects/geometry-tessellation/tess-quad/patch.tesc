#version 450 core

layout(vertices = 4) out;

uniform float inner;
uniform vec4 outer;

void main()
{
    gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;

    if (gl_InvocationID == 0) {
        gl_TessLevelOuter[0] = outer.x;   // The edge u = 0
        gl_TessLevelOuter[1] = outer.y;   // v = 0
        gl_TessLevelOuter[2] = outer.z;   // u = 1
        gl_TessLevelOuter[3] = outer.w;   // v = 1
        gl_TessLevelInner[0] = inner;     // Along u
        gl_TessLevelInner[1] = inner;     // Along v
    }
}
