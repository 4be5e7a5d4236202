#version 450 core

// Fits the board to the picture, with dim copies beyond its edges.

out vec4 colour;

uniform sampler2D glow;
uniform vec2 resolution;

void main() {
    vec2 size = vec2(textureSize(glow, 0));
    float zoom = min(resolution.x / size.x, resolution.y / size.y);
    vec2 p = (gl_FragCoord.xy - 0.5 * resolution) / zoom + 0.5 * size;
    vec2 cell = mod(floor(p) + 0.5, size);
    float heat = texelFetch(glow, ivec2(cell), 0).r;

    vec3 tint = heat == 1.0 ? vec3(0.8, 1.0, 0.55) : mix(vec3(0.14, 0.16, 0.23), vec3(0.1, 0.62, 0.66), heat);
    float cover = clamp(0.5 + (0.25 + 0.22 * heat - length(fract(p) - 0.5)) * zoom, 0.0, 1.0);
    if (distance(cell, p) > 1.0) cover *= 0.3;
    colour = vec4(mix(vec3(0.1, 0.11, 0.14), tint, cover), 1.0);
}
