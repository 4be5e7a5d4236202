#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D scene, meter;
uniform float key = 0.25;    // @range(0.02, 2) @log  What the scene's average is exposed to
uniform float white = 6.0;   // @range(1, 20) @log  The exposed luminance that reinhard turns into 1
uniform float split = 0.5;   // @range(0, 1)  Left of this the light is shown as it is

out vec4 colour;

subroutine vec3 Curve(vec3 light);
subroutine uniform Curve curve;   // @default(reinhard)

// Squeezes the luminance and keeps the hue.
subroutine(Curve) vec3 reinhard(vec3 light)
{
    float level = luminance(light);
    return light * (1.0 + level / (white * white)) / (1.0 + level);
}

// Squeezes each channel, so that bright colours fade to white as they do on film.
subroutine(Curve) vec3 film(vec3 light) { return 1.0 - exp(-light); }

subroutine(Curve) vec3 clipped(vec3 light) { return min(light, 1.0); }

void main()
{
    // Level 6 of the 64 x 64 meter is a single texel: the mean of all the logarithms.
    float average = exp(texelFetch(meter, ivec2(0), 6).r);

    vec3 light = texture(scene, uv).rgb;
    colour = vec4(linearToSrgb(uv.x < split ? light : curve(light * key / average)), 1.0);
}
