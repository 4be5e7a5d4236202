#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 surfacePosition;
in vec3 surfaceNormal;
in vec2 place;

struct Light {
    vec3 position;   // in eye space
    vec3 colour;     // @color  Light that comes straight from the lamp
    vec3 ambient;    // @color  Light that arrives from all round
};

uniform Light light;
uniform int cells = 4;     // @range(1, 30)  Holes along each texture coordinate
uniform float bar = 0.25;  // @range(0, 1)  The width of a bar, as a share of a cell

out vec4 fragColour;

void main()
{
    // Where are we within a cell? Each coordinate is 0 in its middle and 1 at its edges.
    vec2 inCell = abs(2.0 * fract(place * float(cells)) - 1.0);
    if (all(lessThan(inCell, vec2(1.0 - bar))))
        discard;

    // The holes show the inside, so light both sides: brass without, dark copper within.
    vec3 n = normalize(gl_FrontFacing ? surfaceNormal : -surfaceNormal);
    vec3 albedo = gl_FrontFacing ? vec3(0.8, 0.52, 0.14) : vec3(0.12, 0.04, 0.02);

    vec3 toLight = normalize(light.position - surfacePosition);
    float direct = lambert(n, toLight) + 1.5 * blinnPhong(n, toLight, normalize(-surfacePosition), 50.0);
    fragColour = vec4(linearToSrgb(albedo * (light.ambient + light.colour * direct)), 1.0);
}
