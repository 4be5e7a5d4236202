#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position, normal, inTrunk;

uniform sampler3D grain;
uniform vec3 earlyWood = vec3(0.72, 0.42, 0.17);    // @color  Grown quickly in spring
uniform vec3 lateWood = vec3(0.27, 0.1, 0.035);     // @color  Grown slowly in summer
uniform float waver = 1.6;                          // @range(0, 6)  How far the noise pushes the rings
uniform float fibres = 0.5;                         // @range(0, 1)
uniform vec3 eye;

out vec4 colour;

void main()
{
    // Noise changes slowly along the trunk and faster across it, as wood does.
    float push = texture(grain, inTrunk * vec3(0.02, 0.05, 0.05)).g - 0.5;
    float streak = texture(grain, inTrunk * vec3(0.03, 0.9, 0.9)).g - 0.5;

    // The distance from the axis counts years. Each darkens gradually, and ends abruptly.
    float season = fract(length(inTrunk.yz) + waver * push);
    float late = smoothstep(0.2, 0.85, season) * (1.0 - smoothstep(0.85, 1.0, season));
    vec3 albedo = mix(earlyWood, lateWood, late) * (1.0 + fibres * streak);

    vec3 toLight = normalize(vec3(-0.4, 0.7, 0.6));
    vec3 light = studioLight(albedo, normalize(normal), toLight, normalize(eye - position), 1.0);
    colour = vec4(linearToSrgb(light), 1.0);
}
