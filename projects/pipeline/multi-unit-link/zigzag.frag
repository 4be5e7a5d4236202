#version 450 core

// Uniforms are shared by name across all the units of a program.
uniform int repeats;

float pattern(vec2 place)
{
    vec2 cell = place * float(repeats) / radians(360.0);
    float rise = cell.y + abs(cell.x - round(cell.x));
    return 0.15 - abs(rise - round(rise));
}
