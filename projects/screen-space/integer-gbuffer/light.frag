#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec2 uv;

uniform usampler2D bits;
uniform sampler2D places;
uniform vec3 eye;
uniform int lampCount = 64;   // @range(1, 64)
uniform int picked = 112;     // @range(-1, 224)  The number of the bead that glows
uniform int show;             // @enum(Lit, Albedo, Normal, Object number)

struct Lamp { vec3 position, colour; };
layout(std140) uniform Lamps { Lamp lamps[64]; };

out vec4 colour;

void main()
{
    uvec4 stored = texture(bits, uv);
    if ((stored.w >> 24) == 0u)
        discard;

    vec3 albedo = unpackUnorm4x8(stored.x).rgb;
    vec3 normal = vec3(unpackSnorm2x16(stored.y), unpackHalf2x16(stored.z).x);
    uint number = stored.w & 0xffffffu;
    vec4 place = texture(places, uv);

    // Every lamp adds to the matte light. Their mean direction makes one highlight, which is far cheaper than 64.
    vec3 arriving = vec3(0.0), direction = 1e-4 * normal;
    for (int i = 0; i < lampCount; ++i) {
        vec3 toLamp = lamps[i].position - place.xyz;
        float falloff = 1.0 / (0.5 + dot(toLamp, toLamp));
        float share = max(dot(normal, toLamp), 0.0) * falloff * falloff * falloff;
        arriving += share * lamps[i].colour;
        direction += share * toLamp;
    }
    float gloss = 2.0 * blinnPhong(normal, normalize(direction), normalize(eye - place.xyz), place.w);
    vec3 light = arriving * (albedo + gloss) + 0.15 * albedo * skyAmbient(normal);
    if (int(number) == picked)
        light += vec3(2.5, 1.6, 0.6) * (0.2 + max(normal.y, 0.0));

    vec3 views[4] = { linearToSrgb(toneMap(light)), albedo, 0.5 + 0.5 * normal, vec3(float(number) / 255.0) };
    colour = vec4(views[show], 1.0);
}
