#version 450 core

in vec2 uv;

uniform sampler2D heights;
uniform float tiles = 1.6;      // @range(0.5, 8)  From the bottom of the window to the top
uniform float seaLevel = 0.52;  // @range(0.2, 0.8)
uniform bool corners = true;    // Marks the corners of each tile
uniform float time, aspect;

out vec4 colour;

void main()
{
    vec2 place = tiles * (uv - 0.5) * vec2(aspect, 1.0) + 0.5 + time * vec2(0.03, 0.01);
    float height = texture(heights, place).r - seaLevel;
    float relief = height + seaLevel - textureOffset(heights, place, ivec2(-1, 1)).r;

    vec3 sea = mix(vec3(0.07, 0.22, 0.42), vec3(0.3, 0.72, 0.76), exp(14.0 * min(height, 0.0)));
    vec3 land = mix(vec3(0.93, 0.86, 0.62), vec3(0.3, 0.56, 0.27), smoothstep(0.01, 0.06, height));
    land = mix(land, vec3(0.55, 0.48, 0.38), smoothstep(0.12, 0.22, height));
    land = mix(land, vec3(0.95), smoothstep(0.24, 0.28, height));
    vec3 shown = mix(sea, land * (1.0 + 8.0 * relief), smoothstep(-0.004, 0.004, height));

    vec2 fromCorner = abs(place - round(place)) / fwidth(place);    // In pixels
    if (corners && min(fromCorner.x, fromCorner.y) < 1.0 && max(fromCorner.x, fromCorner.y) < 12.0)
        shown = vec3(1.0);
    colour = vec4(shown, 1.0);
}
