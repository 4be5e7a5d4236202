#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;

uniform vec3 eye;
uniform vec3 albedo;   // @hidden

out vec4 colour;

void main()
{
    // Whatever lies below the plate is a mirror image: light it as its original, then dim it.
    bool mirrored = position.y < -0.001;
    vec3 flip = vec3(1.0, mirrored ? -1.0 : 1.0, 1.0);
    vec3 toLight = normalize(vec3(-0.4, 0.7, 0.7));
    vec3 light = studioLight(albedo, flip * normalize(normal), toLight, flip * normalize(eye - position), 1.0);
    if (mirrored)
        light = mix(vec3(0.02, 0.035, 0.06), light, 0.4);
    colour = vec4(linearToSrgb(light), 1.0);
}
