#version 450 core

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

    // Your code goes here: cut the light into bands.
    float level = diffuse;

    // Your code goes here: 1 near the outline, 0 elsewhere.
    float rim = 0.0;

    vec3 shaded = albedo * mix(shadowTint, vec3(1.0), level);
    colour = vec4(mix(shaded, rimColour, rim * rimStrength), 1.0);
}
