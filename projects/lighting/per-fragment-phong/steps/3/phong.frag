#version 450 core
#include <color.glsl>
#include "shading.glsl"

in vec3 surfacePosition;
in vec3 surfaceNormal;
in vec3 vertexRadiance;

out vec4 fragColour;

void main()
{
    // A blend of unit vectors is shorter than 1, so the normal must be normalised again.
    vec3 n = normalize(surfaceNormal);

    vec3 radiance = max(n, 0.0);
    fragColour = vec4(linearToSrgb(radiance), 1.0);
}
