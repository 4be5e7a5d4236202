#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 normal;
in vec2 brickUv, mossUv;

uniform sampler2D bricks, moss;
uniform float growth = 1.0;                     // @range(0, 1)  Scales the moss's alpha
uniform vec3 toLight = vec3(-0.4, 0.7, 0.6);    // @direction
uniform float ambient = 0.12;                   // @range(0, 1)

out vec4 colour;

void main()
{
    vec3 under = texture(bricks, brickUv).rgb;
    vec4 over = texture(moss, mossUv);

    // Combine the layers first, then light the result once.
    vec3 albedo = mix(under, over.rgb, growth * over.a);
    float light = mix(1.4 * lambert(normalize(normal), normalize(toLight)), 1.0, ambient);
    colour = vec4(linearToSrgb(albedo * light), 1.0);
}
