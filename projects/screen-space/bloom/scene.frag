#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 worldPosition;
in vec3 worldNormal;

uniform vec3 eye, albedo, emission;
uniform struct Lamp { vec3 position, colour; } lamps[3];

out vec4 colour;

void main()
{
    vec3 n = normalize(worldNormal), toEye = normalize(eye - worldPosition);
    vec3 light = emission + 0.2 * albedo * skyAmbient(n);
    for (int i = 0; i < 3; ++i) {
        vec3 toLamp = lamps[i].position - worldPosition;
        vec3 arriving = lamps[i].colour * lambert(n, normalize(toLamp)) / (0.1 + dot(toLamp, toLamp));
        light += arriving * (albedo + 8.0 * blinnPhong(n, normalize(toLamp), toEye, 200.0));
    }
    colour = vec4(light, log(luminance(light) + 0.01));
}
