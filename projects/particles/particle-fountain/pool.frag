#version 450 core

in vec2 uv;

uniform float time;

out vec4 colour;

void main()
{
    float radius = 2.0 * distance(uv, vec2(0.5));
    float ripple = 0.8 + 0.2 * sin(50.0 * radius - 4.0 * time);
    float light = ripple * (1.0 - smoothstep(0.1, 1.0, radius));
    colour = vec4(vec3(0.04, 0.07, 0.12) + vec3(0.08, 0.25, 0.36) * light, 1.0);
}
