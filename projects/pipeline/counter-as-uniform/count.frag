#version 450 core

layout(binding = 0) uniform atomic_uint fragments;

void main()
{
    atomicCounterIncrement(fragments);
}
