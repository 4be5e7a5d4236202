#version 450 core

in vec2 uv;

layout(binding = 0, offset = 0) uniform atomic_uint everywhere;
layout(binding = 0, offset = 4) uniform atomic_uint inCircle;

// There is no output, and nowhere for one to go. Counting is all that this shader does.
void main()
{
    atomicCounterIncrement(everywhere);
    if (length(2.0 * uv - 1.0) < 1.0)
        atomicCounterIncrement(inCircle);
}
