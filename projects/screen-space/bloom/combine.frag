#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D scene, glow;
uniform float strength = 0.5;   // @range(0, 2)  How much of the glow is added
uniform float key = 0.035;      // @range(0.005, 0.5) @log  What the scene's average is exposed to
uniform bool glowOnly = false;  // Leave the scene out

out vec4 colour;

void main()
{
    float average = exp(texelFetch(scene, ivec2(0), textureQueryLevels(scene) - 1).a);

    vec3 light = strength * texture(glow, uv).rgb;
    if (!glowOnly)
        light += textureLod(scene, uv, 0.0).rgb;
    colour = vec4(linearToSrgb(toneMap(light * key / average)), 1.0);
}
