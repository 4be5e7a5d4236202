#version 450 core

layout(local_size_x = 8, local_size_y = 8) in;

layout(rgba8) readonly uniform image2D photo;

struct Bin {
    uint red, green, blue;
};

layout(std430) buffer Histogram {
    Bin bins[];
};

uniform int binCount;

// Each group counts in shared memory, and then each of its 64 invocations hands in one bin.
shared uint tally[3][64];

void main() {
    uint mine = gl_LocalInvocationIndex;
    for (int c = 0; c < 3; ++c) tally[c][mine] = 0u;
    barrier();

    ivec2 at = ivec2(gl_GlobalInvocationID), size = imageSize(photo);
    if (at.x < size.x && at.y < size.y) {
        ivec4 bytes = ivec4(imageLoad(photo, at) * 255.0 + 0.5);
        for (int c = 0; c < 3; ++c) atomicAdd(tally[c][(bytes[c] * binCount) >> 8], 1u);
    }
    barrier();

    atomicAdd(bins[mine].red, tally[0][mine]);
    atomicAdd(bins[mine].green, tally[1][mine]);
    atomicAdd(bins[mine].blue, tally[2][mine]);
}
