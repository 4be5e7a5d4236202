#version 450 core
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec3 eye;
uniform vec3 albedo, emission;   // @hidden
uniform float power = 1.0;       // @range(0.01, 100) @log  Scales all the light in the room

struct Lamp { vec3 position, colour; };
uniform Lamp lamps[3];

out vec4 colour;

void main()
{
    vec3 n = normalize(normal), toEye = normalize(eye - position);
    vec3 light = emission + albedo * vec3(0.5, 0.55, 0.7);
    for (int i = 0; i < 3; ++i) {
        vec3 toLamp = lamps[i].position - position, l = normalize(toLamp);
        vec3 arriving = lamps[i].colour * lambert(n, l) / dot(toLamp, toLamp);
        light += arriving * (albedo + blinnPhong(n, l, toEye, 120.0));
    }
    colour = vec4(power * light, 1.0);   // nothing is clamped: the target holds floats
}
