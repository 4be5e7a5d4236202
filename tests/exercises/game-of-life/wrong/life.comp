#version 450 core
// Mistake: the neighbours are clamped to the board instead of wrapping round.

layout(local_size_x = 8, local_size_y = 8) in;

layout(r8ui) readonly uniform uimage2D before;
layout(r8ui) writeonly uniform uimage2D after;

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    bool alive = imageLoad(before, cell).r == 1u;

    ivec2 size = imageSize(before);
    uint neighbours = 0u;
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            if (x != 0 || y != 0) neighbours += imageLoad(before, clamp(cell + ivec2(x, y), ivec2(0), size - 1)).r;
        }
    }
    bool lives = neighbours == 3u || (alive && neighbours == 2u);

    imageStore(after, cell, uvec4(lives));
}
