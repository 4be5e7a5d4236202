#version 450 core

in vec2 uv;

out vec4 colour;

void main()
{
    vec3 sky = mix(vec3(0.25, 0.24, 0.42), vec3(0.07, 0.1, 0.22), uv.y);
    colour = vec4(mix(sky, vec3(0.95, 0.55, 0.35), exp(-5.0 * uv.y) * (0.6 + 0.4 * uv.x)), 1.0);
}
