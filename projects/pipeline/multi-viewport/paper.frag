#version 450 core

uniform vec2 resolution;
out vec4 colour;

void main()
{
    // Squared paper, the same in each quarter.
    vec2 quarter = 0.5 * resolution;
    vec2 p = mod(gl_FragCoord.xy, quarter) - 0.5 * quarter;
    float square = quarter.y / 10.0;
    vec2 toLine = abs(p - square * round(p / square)), toEdge = 0.5 * quarter - abs(p);
    float ink = min(toEdge.x, toEdge.y) < 1.0 ? 0.6 : 0.2 * max(1.0 - min(toLine.x, toLine.y), 0.0);
    colour = vec4(mix(vec3(0.07, 0.2, 0.4), vec3(0.7, 0.85, 1.0), ink), 1.0);
}
