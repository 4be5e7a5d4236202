#version 450 core
#include <color.glsl>

in vec3 direction;

uniform samplerCube sky;
uniform float level = 3.0;      // @range(0, 4)  Faces have 16 texels a side at 0, and one at 4
uniform float exposure = 1.6;   // @range(0.2, 6) @log
uniform bool ball;              // @hidden

out vec4 colour;

void main()
{
    // Both halves of the picture run this line. The difference is one switch in OpenGL's state.
    vec3 light = textureLod(sky, direction, level).rgb;
    colour = vec4(linearToSrgb(toneMap(exposure * (ball ? 1.0 : 0.6) * light)), 1.0);
}
