#version 450 core

in vec2 uv;

layout(std430) readonly buffer Terms { float terms[]; };
layout(std430) readonly buffer Totals { float totals[]; };

out vec4 colour;

// One chart: `height` runs from 0 at its foot to 1 at its top.
vec3 chart(float height, float value, vec3 paint)
{
    float filled = clamp((value - height) / fwidth(height) + 0.5, 0.0, 1.0);
    return mix(vec3(0.14, 0.155, 0.2), paint * (0.45 + 0.55 * height / max(value, 1e-3)), filled);
}

void main()
{
    float across = (uv.x - 0.06) / 0.88;
    int index = clamp(int(2048.0 * across), 0, 2047);

    // The totals are scaled to fit, by the tallest of four samples.
    float tallest = 1.0;
    for (int i = 511; i < 2048; i += 512)
        tallest = max(tallest, totals[i]);

    vec2 heights = (uv.y - vec2(0.07, 0.37)) / vec2(0.25, 0.56);
    vec3 below = chart(heights.x, terms[index], vec3(0.3, 0.85, 0.85));
    vec3 above = chart(heights.y, totals[index] / tallest, vec3(1.0, 0.72, 0.3));
    if (across < 0.0 || across > 1.0 || all(greaterThan(abs(heights - 0.5), vec2(0.5))))
        discard;
    colour = vec4(uv.y < 0.35 ? below : above, 1.0);
}
