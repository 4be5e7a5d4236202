#version 450 core
#include <color.glsl>
#include <lighting.glsl>
#include "blobs.glsl"

layout(local_size_x = 16, local_size_y = 16) in;   // One work group for each listed tile

layout(std430) readonly buffer Tiles { uvec2 tiles[]; };
layout(std430) buffer Tally { uint invocations[]; };
layout(rgba8) writeonly uniform image2D canvas;

void main()
{
    atomicAdd(invocations[0], 1u);

    ivec2 pixel = ivec2(16u * tiles[gl_WorkGroupID.x] + gl_LocalInvocationID.xy);
    vec2 p = vec2(pixel) + 0.5, size = vec2(imageSize(canvas));
    float inside = -blobs(p, size);

    // Round the flat shape off like a drop: steep at the rim, level in the middle.
    vec2 outwards = size.y * (vec2(blobs(p + vec2(1, 0), size), blobs(p + vec2(0, 1), size)) + inside);
    vec2 lean = outwards * clamp(1.0 - inside / (0.8 * blobSize), 0.0, 1.0);
    vec3 normal = normalize(vec3(lean, sqrt(max(1.0 - dot(lean, lean), 0.01))));
    vec3 albedo = mix(vec3(0.05, 0.65, 0.5), vec3(0.65, 0.85, 0.1), p.y / size.y);
    vec3 lit = studioLight(albedo, normal, normalize(vec3(-2, 3, 3)), vec3(0, 0, 1), 1.0);

    // Alpha marks the pixel as visited.
    float cover = clamp(inside * size.y + 0.5, 0.0, 1.0);
    imageStore(canvas, pixel, vec4(mix(vec3(0.1, 0.11, 0.14), linearToSrgb(lit), cover), 1.0));
}
