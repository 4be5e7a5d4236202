#version 450 core
#include "blobs.glsl"

layout(local_size_x = 8, local_size_y = 8) in;   // One invocation for each tile

layout(std430) buffer Command { uint groups[]; };
layout(std430) writeonly buffer Tiles { uvec2 tiles[]; };
layout(rgba8) readonly uniform image2D canvas;

uniform bool everyTile = false;   // Lists the empty tiles too

void main()
{
    uvec2 tile = gl_GlobalInvocationID.xy;
    vec2 size = vec2(imageSize(canvas));
    if (any(greaterThanEqual(16.0 * vec2(tile), size)))
        return;

    // No pixel of a tile is further from its centre than half the diagonal.
    float pixelsAway = blobs(16.0 * vec2(tile) + 8.0, size) * size.y;
    if (everyTile || pixelsAway < 8.0 * sqrt(2.0)) {
        uint slot = atomicAdd(groups[0], 1u);   // Asks for one more group, and claims a place in the list.
        tiles[slot] = tile;
    }
}
