#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position;
in vec3 normal;
in vec4 shadowCoord;

uniform sampler2DShadow shadowMap;
uniform vec3 lamp;
uniform vec3 albedo;   // @hidden

out vec4 colour;

subroutine vec3 Show(float visibility);
subroutine uniform Show show;   // @default(scene)

subroutine(Show) vec3 scene(float visibility)
{
    // A shadow takes away the lamp's light, and leaves the sky's.
    vec3 n = normalize(normal);
    vec3 direct = vec3(1.7, 1.45, 1.1) * lambert(n, normalize(lamp - position));
    vec3 light = albedo * (skyAmbient(n) + visibility * direct);
    return linearToSrgb(mix(light, vec3(0.012, 0.018, 0.035), smoothstep(2.8, 5.0, length(position.xz))));
}

subroutine(Show) vec3 visibilityOnly(float visibility) { return vec3(visibility); }

void main()
{
    // Divides by w, then compares z with the depth stored at xy: 1 if this point is the nearer, else 0.
    // What lies behind the lamp is not in the map at all.
    float visibility = shadowCoord.w > 0.0 ? textureProj(shadowMap, shadowCoord) : 1.0;
    colour = vec4(show(visibility), 1.0);
}
