#version 450 core
// Mistake: the cosine may be negative, so it eats the ambient light on the far side.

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
    float diffuse = dot(normal, toLight);
    vec3 shaded = albedo * (ambient + lightColour * diffuse);
    colour = vec4(shaded, 1.0);
}
