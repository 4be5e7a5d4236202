#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 surfacePosition;
in vec3 surfaceNormal;

struct Spot {
    vec3 position;    // in eye space
    vec3 direction;   // along the middle of the beam, in eye space
    vec3 colour;      // @color
    float cutoff;     // @range(1, 80)  Degrees from the middle of the beam to its edge
    float softness;   // @range(0.01, 1)  The share of that angle over which it fades
};

uniform Spot spot;
uniform vec3 ambient = vec3(0.03, 0.04, 0.1);   // @color  All that is left outside the beam
uniform vec3 albedo;

out vec4 fragColour;

void main()
{
    vec3 n = normalize(surfaceNormal);
    vec3 toLight = normalize(spot.position - surfacePosition);

    // How far off the beam's axis is the ray that reaches this point? A larger cosine means a smaller angle.
    float onAxis = dot(-toLight, normalize(spot.direction));
    float edge = cos(radians(spot.cutoff));
    float core = cos(radians(spot.cutoff * (1.0 - spot.softness)));
    float beam = smoothstep(edge, core, onAxis);

    // Within the beam, it is an ordinary lamp.
    vec3 direct = albedo * lambert(n, toLight) + 0.5 * blinnPhong(n, toLight, normalize(-surfacePosition), 120.0);
    fragColour = vec4(linearToSrgb(ambient * albedo + beam * spot.colour * direct), 1.0);
}
