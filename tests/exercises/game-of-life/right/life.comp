#version 450 core

layout(local_size_x = 8, local_size_y = 8) in;

layout(r8ui) readonly uniform uimage2D before;
layout(r8ui) writeonly uniform uimage2D after;

ivec3 around(int middle, int last) {
    return ivec3(middle == 0 ? last : middle - 1, middle, middle == last ? 0 : middle + 1);
}

void main() {
    ivec2 me = ivec2(gl_GlobalInvocationID);
    ivec3 columns = around(me.x, imageSize(before).x - 1);
    ivec3 rows = around(me.y, imageSize(before).y - 1);

    uint block = 0u;
    for (int k = 0; k < 9; ++k) block += imageLoad(before, ivec2(columns[k % 3], rows[k / 3])).x;

    uint next = 0u;
    if (block == 3u) next = 1u;
    if (block == 4u) next = imageLoad(before, me).x;
    imageStore(after, me, uvec4(next, 0u, 0u, 0u));
}
