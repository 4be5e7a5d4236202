#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 normal;
in vec2 uv;

uniform sampler2D fractal;   // The same texture, now read through a sampler

out vec4 colour;

void main()
{
    float light = 0.2 + 0.9 * lambert(normalize(normal), normalize(vec3(-0.3, 0.5, 0.8)));
    colour = vec4(linearToSrgb(srgbToLinear(texture(fractal, uv).rgb) * light), 1.0);
}
