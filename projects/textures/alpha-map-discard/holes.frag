#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec2 uv;
in vec3 worldPosition, worldNormal;

uniform sampler2D glaze, alphaMap;
uniform float threshold = 0.36;                 // @range(0, 1)  Fragments with less alpha than this are dropped
uniform vec3 lining = vec3(0.9, 0.35, 0.06);    // @color  The inside
uniform vec3 eye;

out vec4 colour;

void main()
{
    // Read before discarding: mip levels are chosen by comparing neighbouring fragments, which must still be running.
    vec3 albedo = texture(glaze, uv).rgb;
    float alpha = texture(alphaMap, uv * vec2(2.0, 1.0)).r;
    if (alpha < threshold)
        discard;                                // No colour, and no depth either

    // Through a hole we see the back of the far wall, whose normal points away from us.
    vec3 normal = normalize(worldNormal);
    if (!gl_FrontFacing) {
        normal = -normal;
        albedo = lining;
    }
    albedo *= mix(0.35, 1.0, smoothstep(0.0, 0.04, alpha - threshold));     // A darker rim suggests thickness.

    vec3 light = studioLight(albedo, normal, normalize(vec3(-0.4, 0.6, 0.7)), normalize(eye - worldPosition), 1.0);
    colour = vec4(linearToSrgb(light), 1.0);
}
