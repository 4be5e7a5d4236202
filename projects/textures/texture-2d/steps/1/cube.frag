#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 normal;
in vec2 uv;

uniform vec3 toLight = vec3(-0.45, 0.55, 0.7);    // @direction
uniform float ambient = 0.16;                   // @range(0, 1)  The share of light that reaches every face

out vec4 colour;

void main()
{
    // The albedo says how much light each spot reflects. The lighting itself is as it always was.
    vec3 albedo = vec3(1.0);
    float light = mix(lambert(normalize(normal), normalize(toLight)), 1.0, ambient);
    colour = vec4(linearToSrgb(albedo * light), 1.0);
}
