#version 450 core

layout(local_size_x = 16, local_size_y = 16) in;
layout(rgba8) writeonly uniform image2D picture;

uniform float time;

void main()
{
    ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(texel, imageSize(picture))))
        return;

    // Each work group shows as a tile.
    vec2 inGroup = vec2(gl_LocalInvocationID.xy) / vec2(gl_WorkGroupSize.xy);
    float wave = 0.2 * length(vec2(gl_WorkGroupID.xy)) - time;
    vec3 tile = 0.5 + 0.4 * cos(wave + vec3(0.0, 1.0, 2.0));
    imageStore(picture, texel, vec4(tile * (0.8 + 0.2 * inGroup.y), 1.0));
}
