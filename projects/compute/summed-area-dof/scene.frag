#version 450 core
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec3 eye, albedo;
uniform bool chequered;

out vec4 colour;

void main()
{
    // Squares on the floor and stripes on the balls give the blur something to work on.
    vec2 wave = sin(7.0 * position.xz);
    float pattern = chequered ? wave.x * wave.y : sin(42.0 * (position.y + 0.15 * normal.x)) - 0.5;
    vec3 paint = mix(albedo, vec3(0.8), clamp(0.5 + pattern / max(fwidth(pattern), 1e-5), 0.0, 1.0));

    float range = distance(eye, position);
    vec3 lit = studioLight(paint, normalize(normal), normalize(vec3(-2, 4, 4)), (eye - position) / range, 1.0);
    colour = vec4(mix(lit, vec3(0.55, 0.68, 0.8), smoothstep(5.0, 26.0, range)), range);
}
