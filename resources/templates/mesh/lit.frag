#version 450 core

in vec3 position;
in vec3 normal;

uniform vec4 lightPosition;

// @group Material
uniform vec3 albedo = vec3(0.1, 0.42, 0.5);   // @color
uniform float shininess = 64.0;               // @range(1, 512) @log  Higher makes the highlight smaller
uniform float gloss = 0.5;                    // @range(0, 1)

out vec4 colour;

void main()
{
    vec3 n = normalize(normal);
    vec3 toLight = normalize(lightPosition.xyz - position);
    vec3 halfway = normalize(toLight - normalize(position));
    float diffuse = max(dot(n, toLight), 0.0);
    float specular = gloss * pow(max(dot(n, halfway), 0.0), shininess);
    vec3 light = albedo * (0.08 + diffuse) + specular;
    colour = vec4(pow(light, vec3(1.0 / 2.2)), 1.0);
}
