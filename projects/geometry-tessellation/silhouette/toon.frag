#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 normal;
flat in int isInk;

uniform vec3 albedo;
uniform vec3 ink = vec3(0.005, 0.005, 0.02);   // @color
uniform float tones = 3.0;                     // @range(2, 8, 1)  Flat steps from shade to light

out vec4 colour;

void main()
{
    float light = lambert(normalize(normal), normalize(vec3(-0.55, 0.6, 0.6)));
    light = min(floor(light * tones) / (tones - 1.0), 1.0);
    vec3 paint = albedo * mix(vec3(0.35, 0.42, 0.65), vec3(1.0), light);
    colour = vec4(linearToSrgb(isInk == 1 ? ink : paint), 1.0);
}
