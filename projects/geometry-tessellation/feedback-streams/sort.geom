#version 450 core
#include <sdf.glsl>

layout(points) in;
layout(points, max_vertices = 1) out;   // Only points may use more than one stream.

uniform mat3 toRing;
uniform float tube;

layout(stream = 0) out vec3 hit;
layout(stream = 1) out vec3 miss;

void main()
{
    vec3 point = gl_in[0].gl_Position.xyz;
    if (sdTorus(toRing * point, 0.7, tube) < 0.0) {
        hit = point;
        EmitStreamVertex(0);
    } else {
        miss = point;
        EmitStreamVertex(1);
    }
}
