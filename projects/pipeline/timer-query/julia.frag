#version 450 core
#include <color.glsl>

in vec2 uv;

uniform int steps;   // The work for each pixel
uniform vec2 seed;

out vec4 colour;

void main()
{
    // There is no early way out of the loop, so the cost is in proportion to the steps.
    vec2 z = (uv - 0.5) * vec2(3.3, 1.9);
    float survived = 0.0;
    for (int i = 0; i < steps; ++i) {
        float size = dot(z, z);
        survived += exp2(-0.3 * size);
        z = size < 100.0 ? vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + seed : z;
    }
    colour = vec4(heatRamp(log2(1.0 + survived) / log2(1.0 + float(steps))), 1.0);
}
