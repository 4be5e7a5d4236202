#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec3 eye;
uniform vec3 cloth = vec3(0.02, 0.25, 0.6);   // @color

out vec4 colour;

void main()
{
    float stripe = smoothstep(0.65, 0.75, cos(15.708 * position.z));
    vec3 albedo = mix(cloth, vec3(0.8, 0.85, 0.85), stripe);
    vec3 n = normalize(gl_FrontFacing ? normal : -normal);
    vec3 lit = studioLight(albedo, n, normalize(vec3(-3, 4, 0)), normalize(eye - position), 1.0);
    colour = vec4(linearToSrgb(lit), 1.0);
}
