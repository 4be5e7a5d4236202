#version 450 core

in int sprite;                  // No buffer feeds this input: each draw sets one value for all four vertices.

struct Drop {
    vec2 centre;
    float radius, angle, opacity;
};

layout(std140) uniform Rain {
    Drop drops[256];
};

uniform float aspect;

out vec2 uv;
flat out int layer;
flat out float opacity;

void main()
{
    Drop drop = drops[sprite];
    uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);       // The four corners, in the order of a strip
    layer = sprite % 64;
    opacity = drop.opacity;

    mat2 turn = mat2(cos(drop.angle), sin(drop.angle), -sin(drop.angle), cos(drop.angle));
    vec2 place = drop.centre + drop.radius * (turn * (2.0 * uv - 1.0));
    gl_Position = vec4(place.x / aspect, place.y, 0.0, 1.0);
}
