#version 450 core

layout(lines_adjacency) in;   // Meant for a line and its neighbours, but any four vertices will do.
layout(triangle_strip, max_vertices = 4) out;

in vec3 cornerColour[];

out vec3 perTriangle;       // Interpolated as usual, from three corners
out vec2 uv;
flat out vec3 corners[4];   // All four, unchanged, in both triangles

void main()
{
    for (int i = 0; i < 4; ++i) {
        for (int k = 0; k < 4; ++k)
            corners[k] = cornerColour[k];
        perTriangle = cornerColour[i];
        uv = vec2(i % 2, i / 2);
        gl_Position = gl_in[i].gl_Position;
        EmitVertex();
    }
}
