#version 450 core

in vec2 centre;
in vec3 tint;
in int sides;

out Point {
    vec3 tint;
    int sides;
    int ring;
} point;

void main()
{
    point.tint = tint;
    point.sides = sides;
    point.ring = gl_InstanceID;
    gl_Position = vec4(centre, 0.0, 1.0);   // Still in the world: the geometry shader projects.
}
