#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec4 position;

uniform vec3 eye, albedo;

out vec4 colour;

void main()
{
    // Flat shading shows the very triangles that the drops hit.
    vec3 normal = normalize(cross(dFdx(position.xyz), dFdy(position.xyz)));
    vec3 lit = studioLight(albedo, normal, normalize(vec3(3, 4, 2)), normalize(eye - position.xyz), 1.0);
    colour = vec4(linearToSrgb(lit), 1.0);
}
