#version 450 core
#include <color.glsl>

in vec2 uv;

uniform float aspect;
uniform int shape;               // @hidden  0 is the backdrop and its ramps; the rest are discs
uniform float softness = 0.25;   // @range(0.01, 1)  How much of each disc is a fading rim
uniform float time;

out vec4 colour;   // always linear light: there is no gamma anywhere in this shader

void main()
{
    if (shape == 0) {
        float eleventh = floor(uv.x * 11.0) / 10.0;
        colour = vec4(uv.y < 0.08 ? vec3(uv.x) : uv.y < 0.16 ? vec3(eleventh) : vec3(0.012, 0.014, 0.022), 1.0);
        return;
    }
    vec2 p = (uv - vec2(0.5, 0.58)) * vec2(aspect, 1.0) / min(aspect, 0.84);
    float turn = float(shape) / 6.0, angle = 6.2831853 * turn + 0.2 * time;
    float fromCentre = distance(p, 0.2 * vec2(sin(angle), cos(angle))) / 0.26;
    colour = vec4(hsvToRgb(vec3(turn, 0.97, 1.0)), 0.5 * (1.0 - smoothstep(1.0 - softness, 1.0, fromCentre)));
}
