#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D scene, glow;
uniform float strength = 0.6;   // @range(0, 2)
uniform float key = 0.035;      // @range(0.005, 0.5) @log  What the scene's average is exposed to

out vec4 colour;

void main()
{
    float average = exp(textureLod(scene, uv, 20.0).a);
    vec3 light = textureLod(scene, uv, 0.0).rgb + strength * texture(glow, uv).rgb;
    colour = vec4(linearToSrgb(toneMap(light * key / average)), 1.0);
}
