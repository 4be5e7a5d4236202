// Ways to spread points evenly, and to weigh them.
#pragma once

// Point `index` of `count` on a sunflower spiral that fills the unit disc.
vec2 discPoint(int index, int count)
{
    float angle = 2.39996323 * float(index);
    return sqrt((float(index) + 0.5) / float(count)) * vec2(cos(angle), sin(angle));
}

// Two numbers in [0, 1) to a direction, all directions being equally likely.
vec3 sphereDirection(vec2 u)
{
    float z = 1.0 - 2.0 * u.x;
    return vec3(sqrt(1.0 - z * z) * vec2(cos(6.28318531 * u.y), sin(6.28318531 * u.y)), z);
}

// Two numbers in [0, 1) to a direction on the side of `normal`, weighted by the cosine to it.
vec3 cosineDirection(vec2 u, vec3 normal)
{
    return normalize(normal + 0.999 * sphereDirection(u));
}

// The bell curve, 1 at x = 0. Divide by the sum of the weights that you use.
float gaussian(float x, float sigma)
{
    return exp(-0.5 * x * x / (sigma * sigma));
}
