#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 surfacePosition;
in vec3 surfaceNormal;
in vec3 albedo;

struct Light {
    vec3 position;   // in eye space
    vec3 colour;     // @color  Light that comes straight from the lamp
    vec3 ambient;    // @color  Light that arrives from all round
};

uniform Light light;
uniform vec3 specular = vec3(0.9);   // @color  The highlight, which only `shiny` uses

out vec4 fragColour;

// A subroutine type: the signature that every choice must have.
subroutine vec3 Finish(vec3 n, vec3 toLight, vec3 toEye);

// A uniform that holds one function of that type.
subroutine uniform Finish finish;

// The choices.
subroutine(Finish) vec3 matte(vec3 n, vec3 toLight, vec3 toEye)
{
    return albedo * lambert(n, toLight);
}

subroutine(Finish) vec3 shiny(vec3 n, vec3 toLight, vec3 toEye)
{
    return albedo * lambert(n, toLight) + specular * blinnPhong(n, toLight, toEye, 70.0);
}

void main()
{
    vec3 toLight = normalize(light.position - surfacePosition);
    vec3 direct = finish(normalize(surfaceNormal), toLight, normalize(-surfacePosition));
    fragColour = vec4(linearToSrgb(light.ambient * albedo + light.colour * direct), 1.0);
}
