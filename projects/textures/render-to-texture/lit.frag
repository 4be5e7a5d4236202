#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec2 uv;
in vec3 worldPosition, worldNormal;

uniform sampler2D picture;      // The film, or one white texel
uniform vec3 albedo, eye;
uniform float glow;             // @range(0, 1)  From a printed picture to a luminous screen

out vec4 colour;

void main()
{
    // This shader also wrote the film, in sRGB, so undo that before lighting it again.
    vec3 surface = albedo * srgbToLinear(texture(picture, uv).rgb);
    vec3 toLight = normalize(vec3(-0.6, 0.6, 0.55));
    vec3 lit = studioLight(surface, normalize(worldNormal), toLight, normalize(eye - worldPosition), 1.0);
    colour = vec4(linearToSrgb(mix(lit, surface, glow)), 1.0);
}
