#version 450 core
// Mistake: the cell is rounded towards zero, so the cells along both axes are doubled.

in vec2 uv;
out vec4 colour;

uniform float aspect;
uniform int cells;
uniform float dotRadius;
uniform vec3 darkColour;
uniform vec3 lightColour;

// 0 where the board is dark, 1 where it is light.
float board(vec2 p) {
    vec2 q = p * float(cells);
    vec2 cell = vec2(ivec2(q));
    float shade = mod(cell.x + cell.y, 2.0);
    bool inDot = length(fract(q) - 0.5) < dotRadius;
    return inDot ? 1.0 - shade : shade;
}

void main() {
    vec2 p = (uv - 0.5) * vec2(aspect, 1.0);
    vec3 lamp = 1.0 - vec3(0.15, 0.4, 0.55) * dot(uv - 0.5, uv - 0.5) * 1.6;
    colour = vec4(lamp * mix(darkColour, lightColour, board(p)), 1.0);
}
