#version 450 core
// Mistake: the band is divided by the number of bands, so the brightest never reaches full light.

in vec3 worldPosition;
in vec3 worldNormal;
out vec4 colour;

uniform vec3 eye;
uniform vec3 albedo;
uniform vec3 lightDirection;
uniform vec3 shadowTint;
uniform int bands;
uniform float rimWidth;
uniform float rimStrength;
uniform vec3 rimColour;

void main() {
    vec3 normal = normalize(worldNormal);
    float diffuse = max(dot(normal, normalize(lightDirection)), 0.0);

    float brightest = float(bands - 1);
    float level = min(floor(diffuse * float(bands)), brightest) / float(bands);

    vec3 toEye = normalize(eye - worldPosition);
    float rim = 1.0 - step(rimWidth, dot(normal, toEye));

    vec3 shaded = albedo * mix(shadowTint, vec3(1.0), level);
    colour = vec4(mix(shaded, rimColour, rim * rimStrength), 1.0);
}
