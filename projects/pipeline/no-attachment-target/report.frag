#version 450 core
#include <color.glsl>
#include <digits.glsl>

layout(std140) uniform Counts {
    uint everywhere;
    uint inCircle;
};

uniform vec2 resolution;
uniform int side;

out vec4 colour;

void main()
{
    float pixel = 2.3 / min(resolution.x, resolution.y);
    vec2 p = (gl_FragCoord.xy - 0.5 * resolution) * pixel;

    // A sketch of the frame that was never stored, with its pixels ruled while they are big enough to see.
    float cell = 2.0 / float(side);
    vec2 middle = (floor((p + 1.0) / cell) + 0.5) * cell - 1.0;
    vec3 paint = length(middle) < 1.0 ? heatRamp(0.72 + 0.17 * middle.y - 0.08 * middle.x) : vec3(0.24, 0.16, 0.38);
    if (cell > 4.0 * pixel && sdBox(p - middle, vec2(0.5 * (cell - pixel))) > 0.0)
        paint *= 0.85;
    if (sdBox(p, vec2(1.0)) > 0.0)
        paint = vec3(0.1, 0.08, 0.17);

    // The circle covers pi / 4 of the square.
    float pi = 4.0 * float(inCircle) / float(everywhere);
    float ink = numberInk(p - vec2(0.0, 0.2), pi, 4, 0.32, pixel);
    ink += numberInk(p - vec2(0.0, -0.24), float(inCircle), 0, 0.12, pixel);
    ink += step(sdBox(p - vec2(0.0, -0.37), vec2(0.42, 0.007)), 0.0);
    ink += numberInk(p - vec2(0.0, -0.5), float(everywhere), 0, 0.12, pixel);
    colour = vec4(mix(paint, vec3(0.12, 0.05, 0.2), ink), 1.0);
}
