#version 450 core
#include <color.glsl>

in vec2 uv;
in vec3 petal;

uniform sampler2D flower;
uniform bool showCards = false;   // Shows the whole square

out vec4 colour;

void main()
{
    vec4 texel = texture(flower, uv);
    vec3 paint = mix(petal * texel.r, vec3(1.0, 0.65, 0.05) * petal.r, texel.g);

    // Alpha decides how many of the pixel's samples are covered, so the cards need no sorting.
    colour = vec4(linearToSrgb(paint), showCards ? 1.0 : texel.a);
}
