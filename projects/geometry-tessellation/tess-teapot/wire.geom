#version 450 core

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;

in vec3 surfacePosition[];
in vec3 surfaceNormal[];
in vec3 glaze[];

uniform mat4 ViewportMatrix;

out vec3 position;
out vec3 normal;
flat out vec3 albedo;
noperspective out vec3 edgeDistance;   // In pixels, to each of the three edges.

void main()
{
    vec2 corner[3];
    for (int i = 0; i < 3; ++i)
        corner[i] = vec2(ViewportMatrix * (gl_in[i].gl_Position / gl_in[i].gl_Position.w));
    float twiceArea = abs(determinant(mat2(corner[1] - corner[0], corner[2] - corner[0])));

    for (int i = 0; i < 3; ++i) {
        edgeDistance = vec3(0.0);
        edgeDistance[i] = twiceArea / max(distance(corner[(i + 1) % 3], corner[(i + 2) % 3]), 1e-6);
        position = surfacePosition[i];
        normal = surfaceNormal[i];
        albedo = glaze[i];
        gl_Position = gl_in[i].gl_Position;
        EmitVertex();
    }
}
