#version 450 core

in vec2 uv;

out vec4 colour;

void main()
{
    float light = exp(-22.0 * dot(uv - 0.5, uv - 0.5));
    colour = vec4(vec3(0.05, 0.04, 0.07) + vec3(0.4, 0.17, 0.06) * light, 1.0);
}
