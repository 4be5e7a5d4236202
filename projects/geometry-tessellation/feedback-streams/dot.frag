#version 450 core

uniform vec3 tint;

out vec4 colour;

void main()
{
    // Round, and brightest towards the upper left, like a bead.
    if (distance(gl_PointCoord, vec2(0.5)) > 0.5)
        discard;
    colour = vec4(tint * (1.1 - distance(gl_PointCoord, vec2(0.35))), 1.0);
}
