#version 450 core

in vec2 local;

uniform uint bits;

out uint pattern;   // Combined, bit by bit, with what the target already holds

void main()
{
    if (length(local) > 1.0)
        discard;
    pattern = bits;
}
