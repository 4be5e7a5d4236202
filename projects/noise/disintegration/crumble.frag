#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position, normal, inObject;

uniform sampler3D decay;
uniform float low = 0.42;       // @range(0, 1)  Noise below this is gone
uniform float high = 0.8;       // @range(0, 1)  And so is noise above this
uniform float pulse = 0.25;     // @range(0, 0.5)  How far the lower limit swings with time
uniform float ember = 0.05;     // @range(0.001, 0.15)  The width of the glowing rim
uniform float time;
uniform vec3 eye;

out vec4 colour;

void main()
{
    float value = texture(decay, 0.6 * inObject).a;

    // How far the noise is inside the band that survives.
    float margin = min(value - (low + pulse * sin(0.6 * time)), high - value);
    if (margin < 0.0)
        discard;

    // What is about to go is scorched, and its very edge glows.
    vec3 albedo = gl_FrontFacing ? vec3(0.16, 0.42, 0.5) : vec3(0.25, 0.04, 0.02);
    albedo *= smoothstep(0.0, 2.0 * ember, margin);
    vec3 glow = vec3(5.0, 1.0, 0.12) * pow(max(1.0 - margin / ember, 0.0), 3.0);

    vec3 n = normalize(gl_FrontFacing ? normal : -normal);
    vec3 light = studioLight(albedo, n, normalize(vec3(-0.4, 0.6, 0.7)), normalize(eye - position), 1.0);
    colour = vec4(linearToSrgb(light + glow), 1.0);
}
