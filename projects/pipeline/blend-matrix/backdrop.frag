#version 450 core

uniform vec4 destination;
uniform vec2 resolution;

out vec4 colour;

void main()
{
    // The destination colour, with the chart's cells ruled on it.
    vec2 cell = (gl_FragCoord.xy - 0.5 * resolution) / min(resolution.x, resolution.y) * 20.0;
    vec2 inside = abs(cell - round(cell));
    bool onTile = max(abs(cell.x), abs(cell.y)) < 9.5 && max(inside.x, inside.y) < 0.47;
    colour = onTile ? destination : vec4(0.55 * destination.rgb, 1.0);
}
