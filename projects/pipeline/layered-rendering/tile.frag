#version 450 core
#include <color.glsl>

in vec3 lookup;

uniform sampler2DArray frames;

out vec4 colour;

void main()
{
    vec4 torus = texture(frames, lookup);
    vec3 card = hsvToRgb(vec3(0.5 + lookup.z / 28.0, 0.62, 0.55 + 0.25 * lookup.y));
    colour = vec4(torus.rgb + (1.0 - torus.a) * card, 1.0);
}
