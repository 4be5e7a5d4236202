#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 surfacePosition;
in vec3 surfaceNormal;

struct Light {
    vec3 position;   // in eye space
    vec3 colour;     // @color  Light that comes straight from the lamp
    vec3 ambient;    // @color  The tone of the unlit band
};

uniform Light light;
uniform vec3 albedo;
uniform int levels = 3;   // @range(1, 12)  How many lit bands there are

out vec4 fragColour;

void main()
{
    float facing = lambert(normalize(surfaceNormal), normalize(light.position - surfacePosition));

    // Round the smooth cosine up to the next of a few levels. Only the unlit side stays at 0.
    float banded = ceil(min(facing, 1.0) * float(levels)) / float(levels);

    fragColour = vec4(linearToSrgb(albedo * (light.ambient + light.colour * banded)), 1.0);
}
