// The lighting model, which either stage can call.
#include <lighting.glsl>

uniform vec3 lightPosition;       // in eye space
uniform vec3 albedo;              // @color  The share of light that the surface scatters

// The light that leaves point p, with unit normal n, for the eye. Both are in eye space.
vec3 shade(vec3 p, vec3 n)
{
    return albedo * 0.12;
}
