#version 450 core
#include <color.glsl>
#include <digits.glsl>

uniform samplerBuffer results;   // The captured roots
uniform int numbers;
uniform vec2 resolution;

out vec4 colour;

void main()
{
    float pixel = 7.9 / min(resolution.x, resolution.y);
    vec2 p = (gl_FragCoord.xy - 0.5 * resolution) * pixel + vec2(0.4, -0.9);
    vec3 paint = vec3(0.07, 0.09, 0.14) + 0.06 * exp(-0.06 * dot(p, p));

    // Walk round in steps of 1, each at right angles to the last spoke, until a triangle holds this pixel.
    vec2 spoke = vec2(1.0, 0.0), label = vec2(100.0);
    float shown = 0.0;
    for (int i = 0; i + 1 < numbers; ++i) {
        float inner = texelFetch(results, i).r, outer = texelFetch(results, i + 1).r;
        vec2 side = vec2(-spoke.y, spoke.x), next = normalize(inner * spoke + side);
        float depth = min(min(dot(p, side), dot(p, vec2(next.y, -next.x))), inner - dot(p, spoke));
        if (depth > 0.0) {
            vec3 tint = hsvToRgb(vec3(0.14 - 0.042 * float(i), 0.25 + 0.35 * length(p) / outer, 0.98));
            paint = mix(paint, tint, clamp((depth - 0.015) / pixel, 0.0, 1.0));
            label = p - ((inner - 0.16 - 0.05 * inner) * spoke + 0.38 * side) * 0.92;
            shown = outer;
        }
        spoke = next;
    }
    colour = vec4(mix(paint, vec3(0.1, 0.08, 0.16), numberInk(label, shown, 2, 0.17, pixel)), 1.0);
}
