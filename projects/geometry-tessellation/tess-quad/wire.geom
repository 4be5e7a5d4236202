#version 450 core
#include <color.glsl>
#include <noise.glsl>

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;

in vec2 patchCoord[];

uniform mat4 toPixels;

flat out vec3 glass;
noperspective out vec3 edgeDistance;   // In pixels, to each of the three edges

void main()
{
    // A triangle that touches the patch's border belongs to the rim, and gets a warm colour.
    bool rim = false;
    vec2 corner[3];
    for (int i = 0; i < 3; ++i) {
        rim = rim || any(greaterThan(abs(patchCoord[i] - 0.5), vec2(0.4999)));
        corner[i] = vec2(toPixels * (gl_in[i].gl_Position / gl_in[i].gl_Position.w));
    }
    vec3 chance = random3(ivec3(997.0 * (patchCoord[0] + patchCoord[1] + patchCoord[2]), 0));
    vec3 paint = hsvToRgb(vec3(rim ? 0.02 : 0.46, 0.55, 0.7) + vec3(0.11, 0.2, 0.3) * chance);
    float twiceArea = abs(determinant(mat2(corner[1] - corner[0], corner[2] - corner[0])));

    for (int i = 0; i < 3; ++i) {
        edgeDistance = vec3(0.0);
        edgeDistance[i] = twiceArea / max(distance(corner[(i + 1) % 3], corner[(i + 2) % 3]), 1e-6);
        glass = paint;
        gl_Position = gl_in[i].gl_Position;
        EmitVertex();
    }
}
