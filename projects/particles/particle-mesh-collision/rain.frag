#version 450 core

out vec4 colour;

void main()
{
    float glow = 1.0 - smoothstep(0.1, 0.55, length((gl_PointCoord - 0.5) * vec2(1.8, 1.0)));
    colour = glow * vec4(0.3, 0.55, 0.85, 0.0);
}
