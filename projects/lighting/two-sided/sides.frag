#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 surfacePosition;
in vec3 surfaceNormal;

struct Material {
    vec3 albedo;   // @color  The share of light that this side scatters
    float gloss;   // @range(0, 1)  The strength of its highlight
};

uniform Material outside, inside;
uniform vec3 lightPosition;        // in eye space
uniform bool flipNormals = true;   // Turn the normal round on back faces

out vec4 fragColour;

void main()
{
    vec3 n = normalize(surfaceNormal);
    Material material = outside;

    // The mesh's normals all point outwards. Seen from behind, the surface faces the opposite way.
    if (!gl_FrontFacing) {
        material = inside;
        if (flipNormals)
            n = -n;
    }

    vec3 toLight = normalize(lightPosition - surfacePosition);
    float gleam = blinnPhong(n, toLight, normalize(-surfacePosition), 90.0);
    vec3 radiance = material.albedo * (0.08 + lambert(n, toLight)) + material.gloss * gleam;
    fragColour = vec4(linearToSrgb(radiance), 1.0);
}
