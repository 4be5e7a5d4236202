#version 450 core
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec3 eye, lamp;
uniform vec3 albedo;      // @hidden
uniform bool tiled;       // @hidden
uniform sampler2D tiles;

// Kept apart, so that a later pass can add the direct light only where there is no shadow.
layout(location = 0) out vec4 ambient;
layout(location = 1) out vec4 direct;

void main()
{
    vec3 n = normalize(normal), toLight = normalize(lamp - position), toEye = normalize(eye - position);
    float pattern = texture(tiles, position.xz / 2.0).r;
    vec3 paint = tiled ? albedo * (0.8 + 0.2 * pattern) : albedo;

    float fade = 1.0 - smoothstep(2.5, 6.0, length(position.xz));
    vec3 shaded = studioLight(paint, n, toLight, toEye, 0.0);
    ambient = vec4(mix(vec3(0.01, 0.012, 0.017), shaded, fade), 1.0);
    direct = vec4(fade * (studioLight(paint, n, toLight, toEye, 1.0) - shaded), 0.0);
}
