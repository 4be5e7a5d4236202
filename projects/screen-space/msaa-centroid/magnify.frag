#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D resolved;

out vec4 colour;

void main()
{
    colour = vec4(linearToSrgb(texture(resolved, uv).rgb), 1.0);
}
