#version 450 core

uniform usampler2D canvas;

out vec4 colour;

// A colour for each pattern of three bits.
const vec3 palette[8] = vec3[](
    vec3(0.09, 0.1, 0.2), vec3(0.9, 0.3, 0.25), vec3(0.98, 0.76, 0.25), vec3(0.96, 0.53, 0.25),
    vec3(0.16, 0.45, 0.75), vec3(0.48, 0.27, 0.58), vec3(0.25, 0.68, 0.58), vec3(0.98, 0.95, 0.87));

void main()
{
    colour = vec4(palette[texelFetch(canvas, ivec2(gl_FragCoord.xy), 0).r & 7u], 1.0);
}
