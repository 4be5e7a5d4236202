#version 450 core
#include <color.glsl>

in vec2 uv;
in vec3 worldPosition;

uniform sampler2D tiles;        // The same texture for both floors, but not the same sampler
uniform float scroll = 0.01;    // @range(0, 0.1)
uniform float falloff = 0.02;   // @range(0, 0.2)  How fast the light fades; 0 is unlit
uniform float time;

out vec4 colour;

void main()
{
    vec3 albedo = texture(tiles, uv * vec2(0.5, 4.0) + vec2(0.0, scroll * time)).rgb;
    vec3 fromLamp = worldPosition - vec3(0.0, 0.0, 3.0);
    colour = vec4(linearToSrgb(albedo / (1.0 + falloff * dot(fromLamp, fromLamp))), 1.0);
}
