#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 worldPosition, worldNormal;

struct Material {
    float index;        // @range(1, 2.5)  Of refraction: air 1, water 1.33, glass 1.5, diamond 2.42
    float reflection;   // @range(0, 1)  Scales the mirrored share
    vec3 tint;          // @color  What the glass lets through
};

uniform Material material;
uniform samplerCube sky;
uniform vec3 eye;

out vec4 colour;

void main()
{
    vec3 sight = normalize(worldPosition - eye);
    vec3 normal = normalize(faceforward(worldNormal, sight, worldNormal));  // At the outline it may lean away from us.

    // refract() wants unit vectors, and the index that the ray leaves divided by the one that it enters.
    vec3 through = material.tint * texture(sky, refract(sight, normal, 1.0 / material.index)).rgb;
    vec3 mirrored = texture(sky, reflect(sight, normal)).rgb;

    // Glass mirrors a few per cent head on, and nearly everything at a grazing angle.
    float headOn = pow((material.index - 1.0) / (material.index + 1.0), 2.0);
    float share = material.reflection * fresnel(normal, -sight, headOn);
    colour = vec4(linearToSrgb(mix(through, mirrored, share)), 1.0);
}
