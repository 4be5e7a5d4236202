#version 450 core
#include <color.glsl>

in vec3 facing;

uniform vec3 warm = vec3(1.0, 0.85, 0.6);    // @color
uniform vec3 cool = vec3(0.1, 0.14, 0.35);   // @color

out vec4 colour;

void main()
{
    // Warm to cool, as in a technical drawing, so that no view is left in the dark.
    float light = 0.5 + 0.5 * dot(normalize(facing), normalize(vec3(2, 3, 2)));
    colour = vec4(linearToSrgb(mix(cool, warm, light * light) + 0.4 * pow(light, 120.0)), 1.0);
}
