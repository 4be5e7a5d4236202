#version 450 core
#include <color.glsl>
#include "area.glsl"
#include <digits.glsl>

out vec4 colour;

void main()
{
    float pixel = 2.0 / resolution.y;
    vec2 p = (gl_FragCoord.xy - 0.5 * resolution) * pixel;
    vec3 light = vec3(0.006, 0.008, 0.02) + brightness() * vec3(0.6, 0.13, 0.04) * exp(-4.0 * dot(p, p));
    float ink = numberInk(p - vec2(0.0, -0.85), float(pixels), 0, 0.1, pixel);
    colour = vec4(mix(linearToSrgb(light), vec3(1.0, 0.85, 0.6), ink), 1.0);
}
