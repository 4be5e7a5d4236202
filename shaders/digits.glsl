// Seven-segment numerals, for showing results in the picture.
#pragma once
#include <sdf.glsl>

// The distance to a digit that is 1 high and centred on the origin.
float sdDigit(vec2 p, int digit)
{
    if (digit == 1)
        return sdSegment(p, vec2(0.0, -0.48), vec2(0.0, 0.48));
    // One bit for each stroke: top, upper right, lower right, bottom, lower left, upper left, middle.
    int strokes = int[](63, 6, 91, 79, 102, 109, 125, 7, 127, 111)[digit];
    int upright = p.x > 0.0 ? (p.y > 0.0 ? 1 : 2) : (p.y > 0.0 ? 5 : 4);
    int level = abs(p.y) < 0.25 ? 6 : (p.y > 0.0 ? 0 : 3);
    float toUpright = sdSegment(abs(p), vec2(0.24, 0.06), vec2(0.24, 0.44));
    float toLevel = sdSegment(vec2(p.x, abs(p.y) - (level == 6 ? 0.0 : 0.5)), vec2(-0.18, 0.0), vec2(0.18, 0.0));
    return min((strokes >> upright & 1) == 1 ? toUpright : 1.0, (strokes >> level & 1) == 1 ? toLevel : 1.0);
}

// How much ink a number, `tall` high and centred on the origin, leaves at p. `pixel` is the width of a pixel.
float numberInk(vec2 p, float value, int decimals, float tall, float pixel)
{
    const uint tens[9] = uint[](1u, 10u, 100u, 1000u, 10000u, 100000u, 1000000u, 10000000u, 100000000u);
    uint whole = uint(round(value * float(tens[decimals])));
    int digits = clamp(int(log2(float(whole) + 0.5) / log2(10.0)) + 1, decimals + 1, 9);

    p /= tall;
    float fromRight = 0.5 * float(digits) - p.x / 0.92;
    int place = clamp(int(fromRight), 0, digits - 1);
    float d = sdDigit(vec2(0.92 * (float(place) + 0.5 - fromRight), p.y), int(whole / tens[place] % 10u));
    if (decimals > 0)
        d = min(d, length(vec2(0.92 * (fromRight - float(decimals)), p.y + 0.52)) - 0.01);
    return clamp(0.5 + (0.07 - d) * tall / pixel, 0.0, 1.0);
}
