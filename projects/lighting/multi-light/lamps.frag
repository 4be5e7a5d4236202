#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 surfacePosition;
in vec3 surfaceNormal;

struct Light {
    vec3 position;   // in eye space
    vec3 colour;
};

struct Material {
    vec3 albedo;   // @color  The share of light that the surface scatters
    float gloss;   // @range(0, 2)  The strength of its highlights
};

uniform Light lights[5];
uniform Material material;

out vec4 fragColour;

// What one lamp adds to this fragment.
vec3 contribution(Light light, vec3 n, vec3 toEye)
{
    vec3 gap = light.position - surfacePosition;
    vec3 toLight = normalize(gap);

    // Light thins out with the square of the distance. The 1 keeps it finite close to the lamp.
    vec3 arriving = light.colour * lambert(n, toLight) / (1.0 + dot(gap, gap));
    return arriving * (material.albedo + material.gloss * blinnPhong(n, toLight, toEye, 80.0));
}

void main()
{
    vec3 n = normalize(surfaceNormal), toEye = normalize(-surfacePosition);

    vec3 radiance = 0.02 * material.albedo;   // ambient light is counted once, not once per lamp
    for (int i = 0; i < lights.length(); ++i)
        radiance += contribution(lights[i], n, toEye);

    // Add first, encode last: sRGB values do not add up as light does.
    fragColour = vec4(linearToSrgb(radiance), 1.0);
}
