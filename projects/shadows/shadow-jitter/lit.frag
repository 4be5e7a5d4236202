#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;
in vec4 shadowCoord;

uniform sampler2DShadow shadowMap;
uniform sampler3D offsets;
uniform ivec3 tableSize;
uniform vec3 eye, sun;
uniform vec3 albedo;           // @hidden
uniform float radius = 0.02;   // @range(0, 0.06)  Of the disc of taps, as a share of the map's width
uniform bool jitter = true;    // Give neighbouring pixels different patterns
uniform int show;              // @enum(Scene, Visibility, Taps taken)

out vec4 colour;

int layersRead = 0;

subroutine float Shadow(vec3 coord);
subroutine uniform Shadow shadow;   // @default(soft)

subroutine(Shadow) float hard(vec3 coord) { return textureLod(shadowMap, coord, 0.0); }

subroutine(Shadow) float soft(vec3 coord)
{
    ivec2 pattern = jitter ? ivec2(gl_FragCoord.xy) % tableSize.xy : ivec2(0);
    float passed = 0.0;
    while (layersRead < tableSize.z) {
        vec4 pair = radius * texelFetch(offsets, ivec3(pattern, layersRead++), 0);
        passed += textureLod(shadowMap, coord + vec3(pair.xy, 0.0), 0.0);
        passed += textureLod(shadowMap, coord + vec3(pair.zw, 0.0), 0.0);

        // If the eight taps of the outer ring agree, the inner ones very likely would too.
        bool unanimous = passed == 0.0 || passed == 8.0;
        if (layersRead == 4 && unanimous)
            break;
    }
    return passed / float(2 * layersRead);
}

void main()
{
    float visibility = shadow(shadowCoord.xyz / shadowCoord.w);
    vec3 light = studioLight(albedo, normalize(normal), normalize(sun), normalize(eye - position), 1.1 * visibility);
    vec3 views[3] = { linearToSrgb(light + 0.1 * albedo), vec3(visibility), heatRamp(float(layersRead) / 20.0) };
    colour = vec4(views[show], 1.0);
}
