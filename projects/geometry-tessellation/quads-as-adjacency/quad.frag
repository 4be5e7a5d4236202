#version 450 core
#include <color.glsl>

in vec3 perTriangle;
in vec2 uv;
flat in vec3 corners[4];

uniform bool bilinear;
uniform float contours = 14.0;   // @range(0, 40, 1)  Lines of equal brightness

out vec4 colour;

void main()
{
    vec3 bottom = mix(corners[0], corners[1], uv.x);
    vec3 top = mix(corners[2], corners[3], uv.x);
    vec3 paint = bilinear ? mix(bottom, top, uv.y) : perTriangle;

    float height = contours * luminance(paint);
    float line = 1.0 - min(abs(fract(height) - 0.5) / max(fwidth(height), 1e-5), 1.0);
    colour = vec4(paint * (1.0 - 0.45 * line), 1.0);
}
