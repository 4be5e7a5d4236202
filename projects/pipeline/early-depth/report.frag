#version 450 core
#include <digits.glsl>

layout(std140) uniform Late { uint lateCount; };
layout(std140) uniform Early { uint earlyCount; };

uniform sampler2D visited;
uniform vec2 resolution;
uniform bool hatching = true;   // Mark every pixel for which a card's shader ran

out vec4 colour;

void main()
{
    float pixel = 2.0 / resolution.y;
    vec2 p = (gl_FragCoord.xy - 0.5 * resolution) * pixel;
    float count = float(p.x < 0.0 ? lateCount : earlyCount);
    float ink = numberInk(p - vec2(p.x < 0.0 ? -0.5 : 0.5, -0.8), count, 0, 0.12, pixel);

    float stripe = smoothstep(0.3, 0.8, sin(90.0 * (p.x + p.y)));
    if (hatching)
        ink += 0.6 * stripe * texelFetch(visited, ivec2(gl_FragCoord.xy), 0).r;
    colour = vec4(1.0, 0.96, 0.88, ink);
}
