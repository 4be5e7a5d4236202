#version 450 core

// Cuts a folded paper star out of each square.

in vec2 corner;
in vec3 tint;

out vec4 colour;

uniform int show;

void main() {
    if (show != 0) {
        colour = vec4(show == 1 ? vec3(1.0) : show == 2 ? tint : vec3(0.5 + 0.5 * corner, 0.5), 1.0);
        return;
    }

    const float sector = 1.256637;
    float angle = mod(atan(corner.x, corner.y + 1e-6) + 0.5 * sector, sector) - 0.5 * sector;
    vec2 p = length(corner) * vec2(abs(sin(angle)), cos(angle));
    if (p.y + 2.1 * p.x > 1.0) discard;
    colour = vec4(tint * (angle > 0.0 ? 0.75 : 1.0), 1.0);
}
