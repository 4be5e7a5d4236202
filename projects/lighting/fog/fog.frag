#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 surfacePosition;
in vec3 surfaceNormal;

struct Fog {
    vec3 colour;   // in sRGB, like the background
    float start;   // @range(0, 20)  Nearer than this, the air is clear
    float end;     // @range(1, 60)  By this distance, things have vanished
};

uniform Fog fog;
uniform int falloff = 0;   // @enum(Linear, Exponential, Exponential squared)  How the fog builds up
uniform vec3 toSun;        // in eye space
uniform vec3 albedo;

out vec4 fragColour;

// The share of a surface's light that survives a journey of this length.
float visibility(float range)
{
    float depth = max(range - fog.start, 0.0) / max(fog.end - fog.start, 0.001);   // 0 at start, 1 at end
    if (falloff == 0)
        return max(1.0 - depth, 0.0);

    // These never quite reach 0. The 4 leaves under 2% at the end.
    return exp(-4.0 * (falloff == 1 ? depth : depth * depth));
}

void main()
{
    vec3 n = normalize(surfaceNormal);
    vec3 toEye = normalize(-surfacePosition);
    vec3 radiance = albedo * (0.25 + lambert(n, toSun)) + 0.3 * blinnPhong(n, toSun, toEye, 90.0);

    // The eye is at the origin of eye space, so the length of a position is its distance.
    float seen = visibility(length(surfacePosition));
    fragColour = vec4(linearToSrgb(mix(srgbToLinear(fog.colour), radiance, seen)), 1.0);
}
