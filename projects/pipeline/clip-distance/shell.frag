#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;

uniform vec3 eye, albedo;

out vec4 colour;

void main()
{
    // There is no discard here. Cutting opens the shells, so their insides need lighting too.
    vec3 normal = normalize(gl_FrontFacing ? position : -position);
    vec3 lit = studioLight(albedo, normal, normalize(vec3(1, 3, 4)), normalize(eye - position), 1.0);
    colour = vec4(linearToSrgb((gl_FrontFacing ? 1.0 : 0.5) * lit + 0.08 * albedo), 1.0);
}
