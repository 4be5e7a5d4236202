#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec3 eye;
uniform vec3 albedo, emission;   // @hidden

struct Lamp { vec3 position, colour; };
uniform Lamp lamps[3];

out vec4 colour;

void main()
{
    vec3 n = normalize(normal), toEye = normalize(eye - position);
    vec3 light = emission + 0.2 * albedo * skyAmbient(n);
    for (int i = 0; i < 3; ++i) {
        vec3 toLamp = lamps[i].position - position, l = normalize(toLamp);
        vec3 arriving = lamps[i].colour * lambert(n, l) / (0.1 + dot(toLamp, toLamp));
        light += arriving * (albedo + 8.0 * blinnPhong(n, l, toEye, 200.0));
    }

    // Alpha carries the logarithm of the luminance, for the last pass to set the exposure by.
    colour = vec4(light, log(luminance(light) + 0.01));
}
