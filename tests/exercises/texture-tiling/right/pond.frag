#version 450 core

in vec2 uv;
out vec4 colour;

uniform sampler2D mosaic;
uniform sampler2D lilies;
uniform float repeats;
uniform vec2 drift;
uniform float opacity;
uniform float time;
uniform float aspect;

vec4 wrapped(sampler2D picture, float zoom, vec2 shift) {
    return textureLod(picture, fract(zoom * vec2(uv.x * aspect, uv.y) + shift), 0.0);
}

void main() {
    vec4 top = wrapped(lilies, 1.0, -time * drift);
    top.a *= opacity;
    colour.rgb = top.a * top.rgb + (1.0 - top.a) * wrapped(mosaic, repeats, vec2(0.0)).rgb;
    colour.a = 1.0;
}
