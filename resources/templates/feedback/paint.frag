#version 450 core

in vec2 uv;

uniform sampler2D trail;     // The last frame's result.
uniform float time;
uniform float aspect;
uniform float keep = 0.985;  // @range(0.8, 1)  How much of the last frame survives

out vec4 colour;

void main()
{
    vec2 brush = 0.35 * vec2(sin(1.3 * time), sin(2.1 * time));
    float away = distance((uv - 0.5) * vec2(aspect, 1.0), brush);
    vec3 ink = 0.55 + 0.45 * cos(time + vec3(0.0, 2.0, 4.0));
    colour = vec4(keep * texture(trail, uv).rgb + ink * exp(-2000.0 * away * away), 1.0);
}
