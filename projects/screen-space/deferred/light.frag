#version 450 core
#include "lamps.glsl"

in vec2 uv;

uniform sampler2D positions, normals, albedos;

out vec4 colour;

void main()
{
    vec4 position = texture(positions, uv);
    if (position.w == 0.0)
        discard;
    colour = vec4(illuminate(position.xyz, texture(normals, uv).xyz, texture(albedos, uv).rgb), 1.0);
}
