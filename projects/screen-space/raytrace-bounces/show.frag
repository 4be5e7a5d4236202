#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D total, lastLight, lastNormal;
uniform int show;   // @enum(All the light, The last round of light, The last round of normals)

out vec4 colour;

void main()
{
    vec4 normal = texture(lastNormal, uv);
    vec3 light = show == 0 ? texture(total, uv).rgb : texture(lastLight, uv).rgb;
    colour = vec4(show == 2 ? normal.w * (0.5 + 0.5 * normal.xyz) : linearToSrgb(toneMap(light)), 1.0);
}
