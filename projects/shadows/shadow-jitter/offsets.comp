#version 450 core
#include <noise.glsl>

layout(local_size_x = 8, local_size_y = 8) in;

// x and y choose one of 64 patterns. Each of its 16 layers holds two points of the unit disc.
layout(rgba32f) writeonly uniform image3D offsets;

// The disc is cut into 4 rings of 8 cells, all of one area, outermost first. Each cell gets one random point.
vec2 pointInCell(ivec2 pattern, int cell)
{
    vec2 jitter = random3(ivec3(pattern, cell)).xy;
    float angle = 6.2831853 * (float(cell % 8) + jitter.x) / 8.0;
    float area = (float(3 - cell / 8) + jitter.y) / 4.0;
    return sqrt(area) * vec2(cos(angle), sin(angle));
}

void main()
{
    ivec3 id = ivec3(gl_GlobalInvocationID);
    imageStore(offsets, id, vec4(pointInCell(id.xy, 2 * id.z), pointInCell(id.xy, 2 * id.z + 1)));
}
