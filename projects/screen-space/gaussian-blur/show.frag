#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D scene, blurred;
uniform float split = 0.5;   // @range(0, 1)  Left of this the scene stays sharp

out vec4 colour;

void main()
{
    colour = vec4(linearToSrgb(mix(texture(scene, uv), texture(blurred, uv), step(split, uv.x)).rgb), 1.0);
}
