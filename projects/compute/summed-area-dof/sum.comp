#version 450 core

layout(local_size_x = 16) in;   // One work group for each row

layout(rgba32f) readonly uniform image2D source;
layout(rgba32f) writeonly uniform image2D result;

uniform float bias;   // @hidden  Taken off every texel, to keep the sums small and so precise

shared vec3 stretchTotal[16];

void main()
{
    // Each invocation adds up its own stretch of the row...
    int row = int(gl_WorkGroupID.x), me = int(gl_LocalInvocationID.x);
    int width = imageSize(source).x, stretch = (width + 15) / 16;
    int first = me * stretch, end = min(first + stretch, width);
    vec3 sum = vec3(0.0);
    for (int x = first; x < end; ++x)
        sum += imageLoad(source, ivec2(x, row)).rgb - bias;
    stretchTotal[me] = sum;
    barrier();

    // ...learns from the others what comes before it...
    sum = vec3(0.0);
    for (int i = 0; i < me; ++i)
        sum += stretchTotal[i];

    // ...and writes running totals, with x and y exchanged so that the next run sums the columns.
    for (int x = first; x < end; ++x) {
        sum += imageLoad(source, ivec2(x, row)).rgb - bias;
        imageStore(result, ivec2(row, x), vec4(sum, 1.0));
    }
}
