// Shading terms. All directions are unit vectors that point away from the surface.
#pragma once

// The share of a light that a matte surface catches.
float lambert(vec3 normal, vec3 toLight)
{
    return max(dot(normal, toLight), 0.0);
}

// A highlight from the angle between the mirrored light and the eye.
float phong(vec3 normal, vec3 toLight, vec3 toEye, float shininess)
{
    return dot(normal, toLight) > 0.0 ? pow(max(dot(reflect(-toLight, normal), toEye), 0.0), shininess) : 0.0;
}

// A highlight from the angle between the normal and the direction halfway between light and eye.
float blinnPhong(vec3 normal, vec3 toLight, vec3 toEye, float shininess)
{
    return dot(normal, toLight) > 0.0 ? pow(max(dot(normal, normalize(toLight + toEye)), 0.0), shininess) : 0.0;
}

// The share of light that is mirrored, rising from `headOn` to 1 at a grazing angle (Schlick's formula).
float fresnel(vec3 normal, vec3 toEye, float headOn)
{
    return mix(headOn, 1.0, pow(1.0 - clamp(dot(normal, toEye), 0.0, 1.0), 5.0));
}

// Ambient light that is cool from above and warm from below, for a normal in world space.
vec3 skyAmbient(vec3 normal)
{
    return mix(vec3(0.07, 0.055, 0.045), vec3(0.16, 0.2, 0.28), 0.5 + 0.5 * normal.y);
}

// A glossy surface under a warm key light, the sky and a faint rim, in world space and linear colour.
// `visibility` is the share of the key light that is not in shadow.
vec3 studioLight(vec3 albedo, vec3 normal, vec3 toLight, vec3 toEye, float visibility)
{
    vec3 key = vec3(1.0, 0.93, 0.82) * visibility * lambert(normal, toLight);
    float gloss = 0.35 * blinnPhong(normal, toLight, toEye, 80.0);
    return albedo * (skyAmbient(normal) + key) + gloss * key + 0.3 * fresnel(normal, toEye, 0.0) * skyAmbient(normal);
}
