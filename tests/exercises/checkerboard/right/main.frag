#version 450 core

in vec2 uv;
out vec4 colour;

uniform float aspect, dotRadius;
uniform int cells;
uniform vec3 darkColour, lightColour;

void main() {
    vec2 middle = uv - 0.5;
    vec2 grid = vec2(middle.x * aspect, middle.y) * cells;
    ivec2 index = ivec2(floor(grid));
    bool light = ((index.x ^ index.y) & 1) == 1;
    vec2 away = grid - (vec2(index) + 0.5);
    light = light ^^ (dot(away, away) < dotRadius * dotRadius);

    vec3 lamp = 1.0 - vec3(0.15, 0.4, 0.55) * dot(middle, middle) * 1.6;
    colour = vec4(lamp * (light ? lightColour : darkColour), 1.0);
}
