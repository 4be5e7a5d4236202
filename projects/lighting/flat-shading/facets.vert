#version 450 core
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

struct Light {
    vec3 position;   // in eye space
    vec3 colour;     // @color  Light that comes straight from the lamp
    vec3 ambient;    // @color  Light that arrives from all round
};

uniform Light light;
uniform vec3 albedo = vec3(0.9, 0.7, 0.3);   // @color  The share of light that the surface scatters
uniform mat4 modelView, projection;
uniform mat3 normalMatrix;

// The same value goes out twice. `flat` stops it from being blended across the triangle.
flat out vec3 facetRadiance;
smooth out vec3 blendedRadiance;

void main()
{
    vec3 p = (modelView * vec4(position, 1.0)).xyz;
    vec3 n = normalize(normalMatrix * normal);
    vec3 radiance = albedo * (light.ambient + light.colour * lambert(n, normalize(light.position - p)));

    facetRadiance = radiance;
    blendedRadiance = radiance;
    gl_Position = projection * vec4(p, 1.0);
}
