#version 450 core
#include <noise.glsl>

uniform float cells = 4.0;          // @range(1, 16)  Lattice cells across, in the first octave
uniform float persistence = 0.5;    // @range(0, 1)  Each octave's strength, relative to the one before
uniform int seed = 3;               // @range(0, 50)
uniform vec2 resolution;

out vec4 sums;

// The height at p of a slope that passes through zero at a lattice point, and rises in a random direction.
float slope(vec2 corner, vec2 p, int octave)
{
    float angle = 6.2831853 * random3(ivec3(corner, 4 * seed + octave)).x;
    return dot(vec2(cos(angle), sin(angle)), p - corner);
}

// Blends the slopes of the four corners round p. The result lies within 0.71 of zero.
float perlin(vec2 p, int octave)
{
    vec2 cell = floor(p), t = p - cell;
    vec2 fade = t * t * t * (t * (6.0 * t - 15.0) + 10.0);      // Level at both ends, so cells join smoothly
    float below = mix(slope(cell, p, octave), slope(cell + vec2(1, 0), p, octave), fade.x);
    float above = mix(slope(cell + vec2(0, 1), p, octave), slope(cell + vec2(1, 1), p, octave), fade.x);
    return mix(below, above, fade.y);
}

void main()
{
    vec2 p = cells * floor(gl_FragCoord.xy) / resolution;
    float sum = 0.0, strength = 1.0;
    for (int octave = 0; octave < 4; ++octave) {
        sum += strength * perlin(p, octave);
        sums[octave] = 0.5 + 0.6 * sum;
        p *= 2.0;
        strength *= persistence;
    }
}
