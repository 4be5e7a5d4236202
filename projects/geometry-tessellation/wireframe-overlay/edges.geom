#version 450 core

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;

in vec3 vertexNormal[];

uniform mat4 toPixels;

out vec3 normal;
noperspective out vec3 edgeDistance;   // In pixels, to each of the three edges

void main()
{
    vec2 corner[3];
    for (int i = 0; i < 3; ++i)
        corner[i] = vec2(toPixels * (gl_in[i].gl_Position / gl_in[i].gl_Position.w));
    float twiceArea = abs(determinant(mat2(corner[1] - corner[0], corner[2] - corner[0])));

    for (int i = 0; i < 3; ++i) {
        // A corner lies on two edges. Its height above the third is twice the area over that edge's length.
        edgeDistance = vec3(0.0);
        edgeDistance[i] = twiceArea / max(distance(corner[(i + 1) % 3], corner[(i + 2) % 3]), 1e-6);
        normal = vertexNormal[i];
        gl_Position = gl_in[i].gl_Position;
        EmitVertex();
    }
}
