#version 450 core
#include <color.glsl>

in vec3 worldPosition;

uniform samplerCube sky;
uniform vec3 eye;

out vec4 colour;

void main()
{
    colour = vec4(linearToSrgb(texture(sky, worldPosition - eye).rgb), 1.0);
}
