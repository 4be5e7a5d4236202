#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 normal;
in vec2 uv;

// A sampler names a texture unit. Without the qualifier, the host has to choose one.
layout(binding = 0) uniform sampler2D wall;

uniform vec3 toLight = vec3(-0.45, 0.55, 0.7);    // @direction
uniform float ambient = 0.16;                   // @range(0, 1)  The share of light that reaches every face

out vec4 colour;

void main()
{
    // The texture says how much light each spot reflects. The lighting itself is as it always was.
    vec3 albedo = texture(wall, vec2(uv.x, 0.3)).rgb;
    float light = mix(lambert(normalize(normal), normalize(toLight)), 1.0, ambient);
    colour = vec4(linearToSrgb(albedo * light), 1.0);
}
