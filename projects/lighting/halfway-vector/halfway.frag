#version 450 core
#include <color.glsl>

in vec3 surfacePosition;
in vec3 surfaceNormal;

uniform vec3 lightPosition;   // in eye space
uniform vec3 albedo;
uniform vec2 resolution;
uniform float divide = 0.5;                   // @range(0, 1)  Phong to the left of here, Blinn to the right
uniform float shininess = 80.0;               // @range(1, 500) @log  The exponent, the same for both
uniform vec3 specular = vec3(0.8, 0.7, 0.5);  // @color  The colour of the highlight

out vec4 fragColour;

void main()
{
    vec3 n = normalize(surfaceNormal);
    vec3 toLight = normalize(lightPosition - surfacePosition);
    vec3 toEye = normalize(-surfacePosition);

    // Phong: how near is the mirrored ray to the eye?
    float mirrorCosine = dot(reflect(-toLight, n), toEye);

    // Blinn: how near is the normal to the one that would mirror the lamp perfectly?
    vec3 halfway = normalize(toLight + toEye);
    float halfwayCosine = dot(n, halfway);

    float cosine = gl_FragCoord.x < divide * resolution.x ? mirrorCosine : halfwayCosine;
    float facing = max(dot(n, toLight), 0.0);

    // The highlight fades out where the surface turns from the lamp, instead of ending at a hard edge.
    float gleam = pow(max(cosine, 0.0), shininess) * smoothstep(0.0, 0.2, facing);

    float fill = 0.05 + 0.4 * max(n.z, 0.0) * max(n.z, 0.0);   // a little light from the camera's side
    fragColour = vec4(linearToSrgb(albedo * (fill + facing) + specular * gleam), 1.0);
}
