#version 450 core
#include <color.glsl>
#include <noise.glsl>

in vec2 uv;
out vec4 colour;

void main()
{
    // Something worth copying: a low sun behind four ridges.
    vec3 paint = heatRamp(1.15 - 0.9 * uv.y);
    paint = mix(vec3(1.0, 0.98, 0.85), paint, smoothstep(0.085, 0.092, distance(uv, vec2(0.62, 0.58))));
    for (float i = 0.0; i < 4.0; ++i) {
        float ridge = 0.5 - 0.11 * i + 0.11 * fractalNoise(vec2(3.0 * uv.x + 5.0 * i, 0.4 + i), 4);
        paint = mix(heatRamp(0.42 - 0.11 * i + 0.4 * (ridge - uv.y)), paint, smoothstep(0.0, 0.005, uv.y - ridge));
    }
    colour = vec4(paint, 1.0);
}
