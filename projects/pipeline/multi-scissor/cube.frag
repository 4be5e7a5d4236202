#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 facing;
flat in int pane;

uniform float wash;   // How far the colour fades into the paper

out vec4 colour;

const vec3 paints[4] = vec3[](vec3(0.85, 0.12, 0.1), vec3(0.95, 0.55, 0.04), vec3(0.03, 0.5, 0.4),
                              vec3(0.08, 0.2, 0.75));

void main()
{
    vec3 lit = paints[pane] * (0.2 + 0.9 * lambert(normalize(facing), normalize(vec3(1, 3, 2))));
    colour = vec4(mix(linearToSrgb(lit), vec3(0.96, 0.94, 0.9), wash), 1.0);
}
