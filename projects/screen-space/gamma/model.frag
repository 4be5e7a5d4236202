#version 450 core
#include <lighting.glsl>
#include "gamma.glsl"

in vec3 position;
in vec3 normal;

uniform vec3 eye;
uniform vec3 albedo;   // @hidden

out vec4 colour;

void main()
{
    // The lamp is straight above the middle, so both halves receive the same light.
    vec3 n = normalize(normal), toLight = normalize(vec3(0.0, 0.8, 0.6));
    float gloss = 0.3 * blinnPhong(n, toLight, normalize(eye - position), 60.0);
    colour = encode(albedo * (0.025 + lambert(n, toLight)) + gloss);
}
