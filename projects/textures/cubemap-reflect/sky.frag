#version 450 core
#include <color.glsl>

in vec3 direction;

uniform samplerCube sky;

out vec4 colour;

void main()
{
    // A cube map is read with a direction, of any length.
    colour = vec4(linearToSrgb(texture(sky, direction).rgb), 1.0);
}
