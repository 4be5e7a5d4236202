#version 450 core
#include <color.glsl>
#include <lighting.glsl>
#include <noise.glsl>

in vec3 position;
in vec3 normal;

uniform mat4 model;
uniform vec3 sun;

out vec4 colour;

void main()
{
    float latitude = dot(position, model[1].xyz);
    float bands = gradientNoise(vec2(7.0 * latitude + 0.1 * sin(5.0 * position.x), 0.5));
    vec3 albedo = mix(vec3(0.04, 0.22, 0.5), vec3(0.4, 0.75, 0.8), 0.5 + 0.7 * bands);
    colour = vec4(linearToSrgb(albedo * (0.02 + lambert(normalize(normal), sun))), 1.0);
}
