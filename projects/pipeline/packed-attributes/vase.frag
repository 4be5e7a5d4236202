#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;
in vec3 albedo;
flat in uint ring;

uniform vec3 eye;
uniform bool facets = false;   // Light the triangles themselves, which shows up rounded positions

out vec4 colour;

void main()
{
    vec3 n = normalize(facets ? cross(dFdx(position), dFdy(position)) : (gl_FrontFacing ? normal : -normal));
    vec3 paint = ring % 8u == 7u ? vec3(0.95, 0.7, 0.25) : albedo;
    vec3 lit = studioLight(paint, n, normalize(vec3(-2, 3, 4)), normalize(eye - position), gl_FrontFacing ? 1.0 : 0.2);
    colour = vec4(linearToSrgb(lit), 1.0);
}
