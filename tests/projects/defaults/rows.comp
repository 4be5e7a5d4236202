#version 450 core
layout(local_size_x = 1) in;
layout(std430) buffer Long { float value[]; };
layout(std430) readonly buffer Short { float step[]; };
uniform samplerBuffer bytes;

void main() {
    float first = step[0];
    value[gl_GlobalInvocationID.x] = first + texelFetch(bytes, 0).g;
}
