#version 450 core

in vec3 worldPosition;
in vec3 worldNormal;
out vec4 colour;

uniform vec3 albedo;    // The share of red, green and blue that this surface gives back
uniform vec3 ambient;
uniform vec3 lightColour;
uniform vec3 lightPosition;

void main() {
    vec3 normal = normalize(worldNormal);
    vec3 toLight = normalize(lightPosition - worldPosition);
    float diffuse = max(dot(normal, toLight), 0.0);
    vec3 shaded = albedo * (ambient + lightColour * diffuse);
    colour = vec4(shaded, 1.0);
}
