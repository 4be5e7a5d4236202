#version 450 core
#include <color.glsl>
#include <digits.glsl>

in vec2 uv;

uniform sampler2D light, medium, heavy;
uniform vec3 milliseconds;   // For each of them
uniform vec2 resolution;

out vec4 colour;

void main()
{
    int row = min(int(3.0 * (1.0 - uv.y)), 2);
    float pixel = 1.0 / min(0.45 * resolution.x, 0.6 * resolution.y);
    vec2 p = (gl_FragCoord.xy - resolution * vec2(0.775, (2.5 - float(row)) / 3.0)) * pixel;

    // Each bar is that pass's share of the three.
    float share = milliseconds[row] / max(dot(milliseconds, vec3(1.0)), 1e-6);
    vec3 paint = vec3(0.1, 0.11, 0.17);
    if (sdBox(p - vec2(0.0, -0.11), vec2(0.38, 0.015)) < 0.02)
        paint = p.x + 0.4 < 0.8 * share ? heatRamp(0.7 + 0.5 * p.x) : vec3(0.2, 0.21, 0.3);
    float ink = numberInk(p - vec2(0.0, 0.07), milliseconds[row], 2, 0.15, pixel);
    colour = vec4(mix(paint, vec3(1.0, 0.95, 0.8), ink), 1.0);

    vec2 q = vec2(uv.x / 0.55, 3.0 * uv.y - float(2 - row));
    if (q.x < 1.0)
        colour = mat3x4(textureLod(light, q, 0.0), textureLod(medium, q, 0.0), textureLod(heavy, q, 0.0))[row];
}
