#version 450 core
#include <color.glsl>

const int tileSize = 25;
const int padded = tileSize + 2;   // With a border of one texel all round

layout(local_size_x = tileSize, local_size_y = tileSize) in;

layout(rgba8) readonly uniform image2D scene;
layout(rgba8) writeonly uniform image2D edges;

shared float tile[padded][padded];   // One copy for the whole work group

float brightness(int right, int up)
{
    ivec2 at = ivec2(gl_LocalInvocationID.xy) + 1;
    return tile[at.y + up][at.x + right];
}

void main()
{
    // There are more texels to load than invocations, so some load a second one.
    ivec2 origin = ivec2(gl_WorkGroupID.xy) * tileSize - 1;
    for (int i = int(gl_LocalInvocationIndex); i < padded * padded; i += tileSize * tileSize) {
        ivec2 at = ivec2(i % padded, i / padded);
        tile[at.y][at.x] = luminance(imageLoad(scene, clamp(origin + at, ivec2(0), imageSize(scene) - 1)).rgb);
    }

    barrier();   // Nobody reads until everybody has written.

    vec2 slope = vec2(0.0);
    for (int i = -1; i <= 1; ++i) {
        float weight = i == 0 ? 2.0 : 1.0;
        slope += weight * vec2(brightness(1, i) - brightness(-1, i), brightness(i, 1) - brightness(i, -1));
    }

    // A store outside the image does nothing, so tiles may overhang it.
    imageStore(edges, ivec2(gl_GlobalInvocationID.xy), vec4(vec3(length(slope)), 1.0));
}
