#version 450 core

flat in float shade;

uniform vec4 source, second;

// Two outputs for one target. The second is never stored: it is there for the src1 factors.
layout(location = 0, index = 0) out vec4 colour;
layout(location = 0, index = 1) out vec4 weights;

void main()
{
    colour = vec4(shade * source.rgb, source.a);
    weights = second;
}
