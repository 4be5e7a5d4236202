#version 450 core
#include <digits.glsl>

uniform float passed;   // Samples of the stand-in that were in view
uniform vec2 resolution;

out vec4 colour;

void main()
{
    // A badge with the count: green while the teapot is drawn, and red while it is skipped.
    float pixel = 2.0 / resolution.y;
    vec2 p = (gl_FragCoord.xy - 0.5 * resolution) * pixel - vec2(0.0, 0.8);
    vec3 badge = passed > 0.0 ? vec3(0.1, 0.5, 0.35) : vec3(0.75, 0.18, 0.18);
    float inside = clamp(0.5 - (sdBox(p, vec2(0.27, 0.02)) - 0.08) / pixel, 0.0, 1.0);
    colour = vec4(mix(badge, vec3(1.0), numberInk(p, passed, 0, 0.09, pixel)), inside);
}
