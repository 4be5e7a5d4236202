#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D colours, surfaces, occlusion;
uniform float strength = 2.5;   // @range(0, 6)
uniform float split = 0.0;      // @range(0, 1)  Left of this there is no occlusion
uniform bool blur = true;
uniform bool occlusionOnly = false;

out vec4 colour;

// The mean of 4 x 4 texels, leaving out those that belong to a surface at another depth.
float blurredOpenness()
{
    float depth = texture(surfaces, uv).w;
    vec2 texel = 1.0 / vec2(textureSize(occlusion, 0)), sum = vec2(0.0);
    for (int i = 0; i < 16; ++i) {
        vec2 at = uv + (vec2(i & 3, i >> 2) - 1.5) * texel;
        float alike = abs(texture(surfaces, at).w - depth) < 0.04 * depth ? 1.0 : 0.01;
        sum += alike * vec2(texture(occlusion, at).r, 1.0);
    }
    return sum.x / sum.y;
}

void main()
{
    float openness = blur ? blurredOpenness() : texture(occlusion, uv).r;
    float shade = uv.x < split ? 1.0 : pow(max(openness, 0.001), strength);
    colour = vec4(linearToSrgb(shade * (occlusionOnly ? vec3(1.0) : texture(colours, uv).rgb)), 1.0);
}
