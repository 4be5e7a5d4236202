#version 450 core

in vec2 uv;

uniform float time;

out vec4 colour;

void main()
{
    vec2 beyond = vec2(max(abs(uv.x - 0.5) - 0.2, 0.0) * 2.0, uv.y - 0.5);
    float light = exp(-30.0 * dot(beyond, beyond)) * (0.94 + 0.06 * sin(11.0 * time) * sin(7.0 * time));
    colour = vec4(vec3(0.04, 0.025, 0.04) + vec3(0.45, 0.14, 0.03) * light, 1.0);
}
