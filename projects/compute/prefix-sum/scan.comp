#version 450 core

layout(local_size_x = 1024) in;   // One invocation for every two numbers

layout(std430) readonly buffer Terms { float terms[]; };
layout(std430) writeonly buffer Totals { float totals[]; };

uniform int rounds = 11;   // @range(0, 11)  2048 numbers need eleven

shared float sums[2048];

void main()
{
    uint me = gl_LocalInvocationID.x;
    sums[2u * me] = terms[2u * me];
    sums[2u * me + 1u] = terms[2u * me + 1u];
    barrier();

    // Before each round, every block of `width` numbers holds its own running totals. Blocks then join in
    // pairs: the last total of the left one is added to everything in the right one.
    for (int done = 0; done < rounds; ++done) {
        uint width = 1u << done;
        uint rightBlock = (me / width) * 2u * width + width;
        sums[rightBlock + me % width] += sums[rightBlock - 1u];
        barrier();
    }

    totals[2u * me] = sums[2u * me];
    totals[2u * me + 1u] = sums[2u * me + 1u];
}
