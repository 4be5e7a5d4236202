#version 450 core
#include <color.glsl>

uniform sampler2D basins;
uniform float fade = 0.13;   // @range(0, 0.5)  How quickly slow points darken

out vec4 colour;

const vec3 palette[5] = vec3[](vec3(1.0, 0.6, 0.1), vec3(0.95, 0.15, 0.15), vec3(0.45, 0.15, 0.8),
                               vec3(0.05, 0.35, 0.95), vec3(0.05, 0.75, 0.55));

void main()
{
    vec3 found = texelFetch(basins, ivec2(gl_FragCoord.xy), 0).xyz;
    int root = int(mod(round(atan(found.y, found.x) / radians(72.0)) + 5.5, 5.0));
    colour = vec4(linearToSrgb(palette[root] * exp(-fade * found.z) + 0.5 * exp(-2.0 * found.z)), 1.0);
}
