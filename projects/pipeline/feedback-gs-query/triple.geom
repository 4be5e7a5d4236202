#version 450 core

// Points come in and triangles go out, so it is triangles that are recorded and counted.
layout(points) in;
layout(triangle_strip, max_vertices = 3) out;

in float root[];
out float result;

uniform float largestRoot = 2.5;   // @range(0.5, 2.5)  Larger roots make no triangle

void main()
{
    if (root[0] > largestRoot)
        return;

    for (int k = 0; k < 3; ++k) {
        result = root[0] + float(k);
        EmitVertex();
    }
}
