#version 450 core

// A unit of its own: it has a #version and declares what it uses, but has no main().
uniform int repeats;

float pattern(vec2 place)
{
    vec2 cell = place * float(repeats) / radians(360.0);
    return distance(cell, round(cell)) - 0.3;
}
