#version 450 core

out vec2 ndc;

// One triangle that covers the screen, with no vertex buffer.
void main()
{
    ndc = 4.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0;
    gl_Position = vec4(ndc, 0.0, 1.0);
}
