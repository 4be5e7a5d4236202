#version 450 core

in vec3 position;
in vec3 normal;

struct Light {
    vec3 position;   // in eye space
    vec3 ambient;    // @color  Light that arrives from all round
    vec3 colour;     // @color  Light that comes straight from the lamp
};

struct Material {
    vec3 ambient;      // @color  The share of ambient light sent back
    vec3 diffuse;      // @color  The share of lamplight scattered
    vec3 specular;     // @color  The share of lamplight mirrored
    float shininess;   // @range(1, 256) @log  Higher makes the highlight smaller
};

uniform Light light;
uniform Material material;
uniform mat4 modelView, projection;
uniform mat3 normalMatrix;

out vec3 radiance;

void main()
{
    vec3 p = (modelView * vec4(position, 1.0)).xyz;
    vec3 n = normalize(normalMatrix * normal);
    vec3 toLight = normalize(light.position - p);
    vec3 toEye = normalize(-p);   // in eye space, the eye is at the origin

    float facing = max(dot(n, toLight), 0.0);

    // How nearly does the lamp's mirrored ray point at the eye? A side that faces away gets no highlight.
    vec3 mirrored = reflect(-toLight, n);
    float gleam = facing > 0.0 ? pow(max(dot(mirrored, toEye), 0.0), material.shininess) : 0.0;

    radiance = light.ambient * material.ambient
             + light.colour * material.diffuse * facing
             + light.colour * material.specular * gleam;
    gl_Position = projection * vec4(p, 1.0);
}
