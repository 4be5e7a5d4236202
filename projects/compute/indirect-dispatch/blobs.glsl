// The shape that both compute passes need to agree on.
#include <sdf.glsl>

uniform float time;
uniform float blobSize = 0.085;   // @range(0.02, 0.25)  As a share of the picture's height

// The distance from a pixel to the blobs, as a share of the picture's height. It never overestimates.
float blobs(vec2 pixel, vec2 size)
{
    vec2 p = (pixel - 0.5 * size) / size.y;
    float nearest = 10.0;
    for (int i = 0; i < 6; ++i) {
        float k = float(i);
        vec2 centre = 0.31 * sin(time * vec2(0.3 + 0.07 * k, 0.5 - 0.05 * k) + vec2(1.1, 2.3) * k);
        nearest = smoothUnion(nearest, sdCircle(p - centre, blobSize * (0.7 + 0.12 * k)), 0.15);
    }
    return nearest;
}
