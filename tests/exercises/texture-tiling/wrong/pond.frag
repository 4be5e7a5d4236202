#version 450 core
// Mistake: the drift is added, so the pads move the opposite way.

in vec2 uv;
out vec4 colour;

uniform sampler2D mosaic;
uniform sampler2D lilies;
uniform float repeats;
uniform vec2 drift;
uniform float opacity;
uniform float time;
uniform float aspect;

void main() {
    vec2 p = uv * vec2(aspect, 1.0);

    vec3 tiles = texture(mosaic, p * repeats).rgb;
    vec4 pad = texture(lilies, p + drift * time);
    vec3 pond = mix(tiles, pad.rgb, pad.a * opacity);

    colour = vec4(pond, 1.0);
}
