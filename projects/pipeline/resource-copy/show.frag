#version 450 core
#include <sdf.glsl>

uniform sampler2D original, collage;
uniform samplerBuffer warmRow, coolRow;
uniform vec2 resolution;
uniform vec2 patchCorner;

out vec4 colour;

void main()
{
    // Sources on the left, destinations on the right. q runs from 0 to 1 across a picture.
    vec2 p = (gl_FragCoord.xy - 0.5 * resolution) / min(resolution.x / 2.2, resolution.y / 1.4);
    bool left = p.x < 0.0;
    vec2 q = p + vec2(left ? 1.03 : -0.03, 0.39);

    colour = vec4(0.1, 0.11, 0.14, 1.0);
    if (sdBox(q - 0.5, vec2(0.5)) < 0.0)
        colour = left ? textureLod(original, q, 0.0) : textureLod(collage, q, 0.0);
    if (left && abs(sdBox(256.0 * q - patchCorner - 48.0, vec2(49.0))) < 1.0)
        colour = vec4(1.0);

    // Under each picture, the eight elements of a buffer.
    int element = clamp(int(8.0 * q.x), 0, 7);
    if (sdBox(q - vec2((float(element) + 0.5) / 8.0, -0.14), vec2(0.04)) < 0.015)
        colour = left ? texelFetch(warmRow, element) : texelFetch(coolRow, element);
}
