// The lighting model, which either stage can call.
#include <lighting.glsl>

uniform vec3 lightPosition;       // in eye space
uniform vec3 albedo;              // @color  The share of light that the surface scatters
uniform float gloss = 0.6;        // @range(0, 1)  The strength of the highlight
uniform float shininess = 60.0;   // @range(1, 500) @log  Higher makes the highlight smaller

// The light that leaves point p, with unit normal n, for the eye. Both are in eye space.
vec3 shade(vec3 p, vec3 n)
{
    vec3 toLight = normalize(lightPosition - p);
    return albedo * (0.12 + lambert(n, toLight)) + gloss * phong(n, toLight, normalize(-p), shininess);
}
