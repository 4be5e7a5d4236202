#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform mat4 model;
uniform vec3 eye;

out vec4 colour;

void main()
{
    // A beach ball, dark red on the inside.
    vec3 n = normalize(normal), own = n * mat3(model);
    float angle = atan(own.z, own.x);
    vec3 panel = sin(2.0 * angle) > 0.0 ? vec3(0.02, 0.4, 0.75) : vec3(0.95, 0.6, 0.05);
    vec3 albedo = mix(vec3(0.9), panel, smoothstep(-0.05, 0.05, sin(4.0 * angle)));
    vec3 outside = studioLight(albedo, n, normalize(vec3(1, 3, 4)), normalize(eye - position), 1.0) + 0.1 * albedo;
    vec3 inside = vec3(0.25, 0.0, 0.02) * (0.6 - 0.5 * n.y) * (0.5 + albedo.r);
    colour = vec4(linearToSrgb(gl_FrontFacing ? outside : inside), 1.0);
}
