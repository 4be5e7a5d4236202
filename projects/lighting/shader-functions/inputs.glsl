// What both vertex shaders take in and give out.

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
uniform vec3 terms;   // @hidden  How much of the ambient, diffuse and specular terms this ring shows
uniform mat4 modelView, projection;
uniform mat3 normalMatrix;

out vec3 radiance;
