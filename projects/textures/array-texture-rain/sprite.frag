#version 450 core

in vec2 uv;
flat in int layer;
flat in float opacity;

uniform sampler2DArray creatures;

out vec4 colour;

void main()
{
    // The third coordinate counts layers: 0, 1, 2... It is rounded, and never filtered.
    colour = texture(creatures, vec3(uv, layer));
    colour.a *= opacity;
}
