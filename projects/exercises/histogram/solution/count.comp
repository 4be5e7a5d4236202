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

void main() {
    ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(texel, imageSize(photo)))) return;
    uvec3 level = uvec3(round(255.0 * imageLoad(photo, texel).rgb));

    uvec3 bin = level * uint(binCount) / 256u;
    atomicAdd(bins[bin.r].red, 1u);
    atomicAdd(bins[bin.g].green, 1u);
    atomicAdd(bins[bin.b].blue, 1u);
}
