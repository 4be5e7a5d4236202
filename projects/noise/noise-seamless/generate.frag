#version 450 core
#include <noise.glsl>

in vec2 uv;

uniform bool periodic = true;
uniform int cells = 3;          // @range(1, 8)  A whole number, or the lattice would not meet itself
uniform int seed = 5;           // @range(0, 50)

out float height;

float slope(ivec2 corner, vec2 p, int period)
{
    // The whole trick: the last column and row of the lattice borrow the random slopes of the first.
    ivec2 source = periodic ? corner % period : corner;
    float angle = 6.2831853 * random3(ivec3(source, 1000 * seed + period)).x;
    return dot(vec2(cos(angle), sin(angle)), p - vec2(corner));
}

float perlin(vec2 p, int period)
{
    ivec2 cell = ivec2(p);
    vec2 t = fract(p), fade = t * t * t * (t * (6.0 * t - 15.0) + 10.0);
    float below = mix(slope(cell, p, period), slope(cell + ivec2(1, 0), p, period), fade.x);
    float above = mix(slope(cell + ivec2(0, 1), p, period), slope(cell + ivec2(1, 1), p, period), fade.x);
    return mix(below, above, fade.y);
}

void main()
{
    height = 0.5;
    for (int octave = 0; octave < 5; ++octave) {
        int period = cells << octave;
        height += 0.6 * perlin(uv * float(period), period) / float(1 << octave);
    }
}
