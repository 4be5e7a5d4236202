#version 450 core
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec4 lightVector;   // in eye space: a position if w is 1, a direction if w is 0
uniform vec3 sunlight = vec3(1.15, 0.85, 0.5);    // @color  The direct light
uniform vec3 skylight = vec3(0.08, 0.09, 0.22);   // @color  The ambient light
uniform vec3 albedo;
uniform mat4 modelView, projection;
uniform mat3 normalMatrix;

out vec3 radiance;

void main()
{
    vec3 p = (modelView * vec4(position, 1.0)).xyz;
    vec3 n = normalize(normalMatrix * normal);

    // One line serves both kinds of light. When w is 0, the vertex's own position drops out.
    vec3 toLight = normalize(lightVector.xyz - lightVector.w * p);

    radiance = albedo * (skylight + sunlight * lambert(n, toLight));
    gl_Position = projection * vec4(p, 1.0);
}
