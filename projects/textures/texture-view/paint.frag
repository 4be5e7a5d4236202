#version 450 core
#include <color.glsl>

in vec2 uv;

uniform int layer;
uniform float time;

out vec4 colour;

void main()
{
    // A turning flower, with another hue and one more petal on each layer.
    vec2 place = 2.0 * uv - 1.0;
    float petals = cos(float(3 + layer) * (atan(place.y, place.x) + 0.3 * time));
    float reach = length(place) / (0.7 + 0.18 * petals);
    vec3 flower = hsvToRgb(vec3(0.3 + 0.27 * float(layer) + 0.25 * (1.0 - reach), 0.3 + 0.45 * reach, 1.0));
    vec3 ground = mix(vec3(0.15, 0.2, 0.4), vec3(0.25, 0.45, 0.55), uv.y);
    colour = vec4(mix(flower, ground, smoothstep(0.97, 1.03, reach)), 1.0);
}
