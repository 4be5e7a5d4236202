#version 450 core

// The same byte, declared in two ways.
in float normalised;
in uint integer;

out vec2 received;

void main()
{
    received = vec2(normalised, integer);
}
