#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;
in vec4 shadowCoord;

uniform sampler2DShadow shadowMap;
uniform vec3 eye, sun;
uniform vec3 albedo;   // @hidden
uniform bool visibilityOnly = false;

out vec4 colour;

subroutine float Kernel(vec3 coord);
subroutine uniform Kernel kernel;   // @default(nineTaps)

// With the linear filter even one tap compares four texels, and mixes the four answers.
subroutine(Kernel) float oneTap(vec3 coord) { return texture(shadowMap, coord); }

subroutine(Kernel) float nineTaps(vec3 coord)
{
    vec2 texel = 1.0 / vec2(textureSize(shadowMap, 0));
    float passed = 0.0;
    for (int y = -1; y <= 1; ++y)
        for (int x = -1; x <= 1; ++x)
            passed += texture(shadowMap, coord + vec3(vec2(x, y) * texel, 0.0));
    return passed / 9.0;
}

void main()
{
    float visibility = kernel(shadowCoord.xyz / shadowCoord.w);
    vec3 light = studioLight(albedo, normalize(normal), normalize(sun), normalize(eye - position), 1.1 * visibility);
    light += 0.08 * albedo;
    colour = vec4(visibilityOnly ? vec3(visibility) : linearToSrgb(light), 1.0);
}
