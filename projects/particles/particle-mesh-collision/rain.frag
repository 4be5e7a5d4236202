#version 450 core

out vec4 colour;

void main()
{
    float glow = smoothstep(0.55, 0.1, distance(gl_PointCoord, vec2(0.5)));
    colour = glow * vec4(0.3, 0.55, 0.85, 0.0);
}
