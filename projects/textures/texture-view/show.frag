#version 450 core

in vec2 uv;

uniform sampler2DArray stack;
uniform sampler2D oneLayer, asSrgb;
uniform usampler2D asWords;     // Integer textures need an integer sampler.
uniform int bit = 6;            // @range(0, 7)  Which bit of each byte the last panel shows
uniform float aspect;

out vec4 colour;

void main()
{
    // Four square panels, with `place` running from 0 to 1 in each.
    vec2 square = 2.0 * (uv - 0.5) * max(vec2(aspect, 1.0 / aspect), 1.0);
    vec2 place = fract(square);
    vec2 quarter = floor(2.0 * place);

    vec3 layers = textureLod(stack, vec3(fract(2.0 * place), quarter.x + 2.0 * quarter.y), 0.0).rgb;
    vec3 single = textureLod(oneLayer, place, 0.0).rgb;
    vec3 decoded = textureLod(asSrgb, place, 0.0).rgb;

    uint word = textureLod(asWords, place, 0.0).r;
    uvec3 bytes = uvec3(word, word >> 8u, word >> 16u) & 255u;
    vec3 bits = mix(vec3(0.15), vec3(0.9), vec3((bytes >> uint(bit)) & 1u));

    vec3 shown = square.y > 0.0 ? (square.x < 0.0 ? layers : single) : (square.x < 0.0 ? decoded : bits);
    bool margin = any(greaterThan(abs(abs(square) - 0.5), vec2(0.485)));
    colour = vec4(margin ? vec3(0.1, 0.11, 0.14) : shown, 1.0);
}
