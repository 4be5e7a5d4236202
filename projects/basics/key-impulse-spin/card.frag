#version 450 core
#include <sdf.glsl>

in vec2 place;   // (0, 0) in the middle of the card

out vec4 fragColour;

// 1 where a signed distance is negative, softened over one pixel.
float inside(float d)
{
    return clamp(0.5 - d / max(fwidth(d), 1e-5), 0.0, 1.0);
}

float diamond(vec2 p, float size)
{
    return inside(1.4 * abs(p.x) + abs(p.y) - size);
}

void main()
{
    const vec3 paper = vec3(0.98, 0.96, 0.9);
    vec2 corner = vec2(-0.5, 0.75);
    float pips = diamond(place, 0.48) + diamond(place - corner, 0.14) + diamond(place + corner, 0.14);
    vec3 face = mix(paper, vec3(0.85, 0.13, 0.18), pips);

    vec3 weave = mix(vec3(0.12, 0.22, 0.55), vec3(0.3, 0.5, 0.85), diamond(fract(5.0 * place + 0.5) - 0.5, 0.45));
    vec3 back = mix(paper, weave, inside(sdBox(place, vec2(0.6, 0.9))));

    fragColour = vec4(gl_FrontFacing ? face : back, inside(sdBox(place, vec2(0.6, 0.9)) - 0.1));
}
