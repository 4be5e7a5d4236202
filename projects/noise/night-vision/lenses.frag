#version 450 core
#include <color.glsl>
#include <noise.glsl>

uniform sampler2D scene, grain;
uniform ivec2 size;                 // The window, in pixels
uniform float radius;               // A lens, in pixels
uniform float gain = 50.0;          // @range(1, 400) @log
uniform float graininess = 0.8;     // @range(0, 3)
uniform int frame;

out vec4 colour;

subroutine vec3 Look(vec3 light);
subroutine uniform Look look;

subroutine(Look) vec3 nakedEye(vec3 light)
{
    return light;
}

subroutine(Look) vec3 intensified(vec3 light)
{
    // The grain is tied to the screen, and jumps to a new place in every frame.
    vec2 place = gl_FragCoord.xy / vec2(textureSize(grain, 0)) + random3(uint(frame)).xy;
    float sparkle = max(1.0 + graininess * (2.0 * textureLod(grain, place, 0.0).g - 1.0), 0.1);

    // abs() folds the right half of the window onto the left, so one circle makes two.
    vec2 fromMiddle = gl_FragCoord.xy - 0.5 * vec2(size);
    float fromLens = length(vec2(abs(fromMiddle.x) - 0.6 * radius, fromMiddle.y)) / radius;
    float lens = 1.0 - smoothstep(0.8, 1.0, fromLens);

    return lens * toneMap(vec3(0.0, gain * luminance(light) * sparkle, 0.0));
}

void main()
{
    colour = vec4(linearToSrgb(look(texelFetch(scene, ivec2(gl_FragCoord.xy), 0).rgb)), 1.0);
}
