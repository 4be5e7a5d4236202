#version 450 core

in vec3 worldPosition;
in vec3 worldNormal;
out vec4 colour;

uniform vec3 eye;
uniform vec3 albedo;
uniform vec3 lightColour;
uniform vec3 lightDirection;
uniform float shininess;
uniform float gloss;
uniform float matte;

const vec3 AMBIENT = vec3(0.24, 0.27, 0.36);

void main() {
    vec3 normal = normalize(worldNormal);
    vec3 toLight = normalize(lightDirection);
    vec3 base = albedo * (AMBIENT + 0.8 * lightColour * max(dot(normal, toLight), 0.0));

    // Your code goes here.
    vec3 highlight = vec3(0.0);

    colour = vec4(matte * base + highlight, 1.0);
}
