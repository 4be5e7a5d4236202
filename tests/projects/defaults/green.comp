#version 450 core
layout(local_size_x = 1) in;
layout(rgba8) uniform image2D picture;

void main() {
    imageStore(picture, ivec2(gl_GlobalInvocationID.xy), vec4(0, 1, 0, 1));
}
