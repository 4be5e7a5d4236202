#version 450 core
#include <color.glsl>
#include <digits.glsl>

uniform samplerBuffer recorded;
uniform int triangles;   // The query's answer: the rest of the buffer is stale
uniform vec2 resolution;

out vec4 colour;

void main()
{
    float pixel = 2.0 / min(resolution.x, resolution.y);
    vec2 p = (gl_FragCoord.xy - 0.5 * resolution) * pixel;
    vec3 paint = mix(vec3(0.93, 0.89, 0.82), vec3(0.99, 0.97, 0.93), gl_FragCoord.y / resolution.y);
    vec3 ink = vec3(0.15, 0.18, 0.27);

    // Five groups of three bars, from the top down.
    int group = clamp(int((0.86 - p.y) / 0.35), 0, 4);
    float top = 0.86 - 0.35 * float(group);
    int k = clamp(int((top - p.y) / 0.1), 0, 2);
    vec2 q = p - vec2(-0.88, top - 0.05 - 0.1 * float(k));
    bool written = group < triangles;
    float value = written ? texelFetch(recorded, 3 * group + k).r : 0.0, reach = 0.35 * value;

    float bar = sdBox(q - vec2(0.5 * reach, 0.0), vec2(0.5 * reach, 0.025)) - 0.015;
    vec3 tint = hsvToRgb(vec3(0.48 + 0.125 * float(group), 0.4 + 0.15 * float(k), 0.88 - 0.12 * float(k)));
    paint = mix(paint, tint, clamp(0.5 - bar / pixel, 0.0, 1.0));
    if (written)
        paint = mix(paint, ink, numberInk(q - vec2(reach + 0.14, 0.0), value, 2, 0.055, pixel));

    // The count, on a badge.
    vec2 badge = p - vec2(0.74, 0.7);
    paint = mix(paint, ink, clamp(0.5 - sdCircle(badge, 0.17) / pixel, 0.0, 1.0));
    colour = vec4(mix(paint, vec3(1.0, 0.85, 0.4), numberInk(badge, float(triangles), 0, 0.17, pixel)), 1.0);
}
