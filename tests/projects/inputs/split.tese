#version 450 core

layout(quads) in;

void main()
{
    gl_Position = vec4(gl_TessCoord.xy, 0.0, 1.0);
}
