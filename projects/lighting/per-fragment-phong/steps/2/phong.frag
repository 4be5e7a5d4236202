#version 450 core
#include <color.glsl>
#include "shading.glsl"

in vec3 surfacePosition;
in vec3 surfaceNormal;
in vec3 vertexRadiance;

out vec4 fragColour;

void main()
{
    vec3 radiance = vertexRadiance;
    fragColour = vec4(linearToSrgb(radiance), 1.0);
}
