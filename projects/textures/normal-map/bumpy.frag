#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position, normal;
in vec4 tangent;
in vec2 uv;

uniform sampler2D albedoMap, normalMap;
uniform float strength = 1.0;       // @range(-2, 2)  0 ignores the map
uniform bool showNormals = false;   // Shows world directions as colours
uniform vec3 lamp, eye;

out vec4 colour;

void main()
{
    // The surface's own axes: along u, along v, and outwards. Interpolation has bent them, so square them up.
    vec3 n = normalize(normal);
    vec3 t = normalize(tangent.xyz - dot(tangent.xyz, n) * n);
    mat3 tangentToWorld = mat3(t, tangent.w * cross(n, t), n);

    // The map stores -1 to 1 as 0 to 1.
    vec3 stored = 2.0 * texture(normalMap, uv).xyz - 1.0;
    vec3 bumped = normalize(tangentToWorld * vec3(strength * stored.xy, stored.z));

    vec3 toLamp = normalize(lamp - position), toEye = normalize(eye - position);
    float unshadowed = smoothstep(-0.2, 0.1, dot(n, toLamp));           // No bump on the far side sees the lamp.
    vec3 light = studioLight(texture(albedoMap, uv).rgb, bumped, toLamp, toEye, 1.3 * unshadowed);
    light += vec3(0.5, 0.35, 0.1) * unshadowed * blinnPhong(bumped, toLamp, toEye, 30.0);
    colour = vec4(showNormals ? 0.5 + 0.5 * bumped : linearToSrgb(light), 1.0);
}
