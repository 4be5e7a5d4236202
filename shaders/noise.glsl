// Random numbers and noise. Integer hashing gives the same values on every GPU.
#pragma once

// Scrambles the bits of a number.
uint hashBits(uint bits)
{
    bits = (bits ^ (bits >> 15u)) * 0x9e3779b1u + 0x7f4a7c15u;
    bits = (bits ^ (bits >> 13u)) * 0xb5297a4du;
    bits = (bits ^ (bits >> 16u)) * 0x68e31da5u;
    return bits ^ (bits >> 15u);
}

// A number in [0, 1) for each seed.
float random(uint seed)
{
    return float(hashBits(seed) >> 8u) / 16777216.0;
}

// Three independent numbers in [0, 1) for each seed.
vec3 random3(uint seed)
{
    uint first = hashBits(seed);
    return vec3(random(first), random(first + 1u), random(first + 2u));
}

// Three independent numbers in [0, 1) for each cell of a grid.
vec3 random3(ivec3 cell)
{
    uint bits = hashBits(uint(cell.x) + hashBits(uint(cell.y) + 0x632be5abu * uint(cell.z)));
    return vec3(uvec3(bits, bits >> 10u, bits >> 20u) & 1023u) / 1024.0;
}

// Smooth noise in about [-1, 1], zero at whole coordinates.
float gradientNoise(vec3 p)
{
    ivec3 cell = ivec3(floor(p));
    vec3 inside = fract(p);
    vec3 fade = inside * inside * inside * (inside * (inside * 6.0 - 15.0) + 10.0);
    float sum = 0.0;
    for (int i = 0; i < 8; ++i) {
        ivec3 corner = ivec3(i, i >> 1, i >> 2) & 1;
        vec3 weight = mix(1.0 - fade, fade, vec3(corner));
        sum += weight.x * weight.y * weight.z * dot(2.0 * random3(cell + corner) - 1.0, inside - vec3(corner));
    }
    return 1.5 * sum;
}

// The same in two dimensions, at half the cost.
float gradientNoise(vec2 p)
{
    ivec2 cell = ivec2(floor(p));
    vec2 inside = fract(p);
    vec2 fade = inside * inside * inside * (inside * (inside * 6.0 - 15.0) + 10.0);
    float sum = 0.0;
    for (int i = 0; i < 4; ++i) {
        ivec2 corner = ivec2(i, i >> 1) & 1;
        vec2 weight = mix(1.0 - fade, fade, vec2(corner));
        sum += weight.x * weight.y * dot(2.0 * random3(ivec3(cell + corner, 0)).xy - 1.0, inside - vec2(corner));
    }
    return 1.5 * sum;
}

// Octaves of noise, each twice as fine and half as strong as the last. In about [-1, 1].
float fractalNoise(vec3 p, int octaves)
{
    float sum = 0.0;
    for (int i = 0; i < octaves; ++i)
        sum += gradientNoise(p * exp2(float(i)) + 7.3 * float(i)) * exp2(-float(i));
    return 0.7 * sum;
}

// The same in two dimensions.
float fractalNoise(vec2 p, int octaves)
{
    float sum = 0.0;
    for (int i = 0; i < octaves; ++i)
        sum += gradientNoise(p * exp2(float(i)) + 7.3 * float(i)) * exp2(-float(i));
    return 0.7 * sum;
}
