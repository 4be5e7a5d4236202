#version 450 core
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec3 eye;
uniform vec3 albedo;   // @hidden

out vec4 colour;

void main()
{
    vec3 n = normalize(normal), toEye = normalize(eye - position), toLight = normalize(vec3(-0.5, 0.6, 0.7));
    float glint = 5.0 * blinnPhong(n, toLight, toEye, 150.0);
    colour = vec4(studioLight(albedo, n, toLight, toEye, 1.0) + glint, 1.0);
}
