#version 450 core

// Remembers where life has been, so that dead cells fade.

layout(local_size_x = 8, local_size_y = 8) in;

layout(r32f) uniform image2D glow;
uniform usampler2D cells;

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    bool alive = texelFetch(cells, cell, 0).r != 0u;
    imageStore(glow, cell, vec4(alive ? 1.0 : 0.72 * imageLoad(glow, cell).r));
}
