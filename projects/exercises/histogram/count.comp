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
    uvec3 level = uvec3(round(255.0 * imageLoad(photo, texel).rgb));

    // Your code goes here. For now, one invocation copies its levels into the first bin.
    if (texel == ivec2(0)) bins[0] = Bin(level.r, level.g, level.b);
}
