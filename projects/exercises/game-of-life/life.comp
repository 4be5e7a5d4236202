#version 450 core

layout(local_size_x = 8, local_size_y = 8) in;

layout(r8ui) readonly uniform uimage2D before;
layout(r8ui) writeonly uniform uimage2D after;

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    bool alive = imageLoad(before, cell).r == 1u;

    // Your code goes here: count the neighbours, and apply the rules.
    bool lives = alive;

    imageStore(after, cell, uvec4(lives));
}
