#version 450 core

uniform float time;
uniform vec2 resolution;
uniform float rings = 6.0;                    // @range(1, 30)  Rings from the middle to the top
uniform vec3 inner = vec3(1.0, 0.62, 0.25);   // @color
uniform vec3 outer = vec3(0.1, 0.16, 0.38);   // @color

out vec4 colour;

void main()
{
    vec2 p = (2.0 * gl_FragCoord.xy - resolution) / resolution.y;
    float wave = 0.5 + 0.5 * cos(6.2832 * rings * length(p) - 2.0 * time);
    float glow = exp(-1.5 * length(p));
    colour = vec4(mix(outer, inner, glow * (0.6 + 0.8 * wave)), 1.0);
}
