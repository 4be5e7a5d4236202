#version 450 core
#include "nodes.glsl"

in vec3 normal;

layout(binding = 0) uniform atomic_uint nextNode;
uniform uint capacity;
uniform vec3 cell;             // @hidden
uniform float opacity = 0.3;   // @range(0, 1)

void main()
{
    uint index = atomicCounterIncrement(nextNode);
    if (index >= capacity)
        return;

    // Become the head of this pixel's list, and point at the old head.
    uint previous = imageAtomicExchange(heads, ivec2(gl_FragCoord.xy), index);
    float light = 0.35 + 0.75 * abs(dot(normalize(normal), normalize(vec3(2, 5, 3))));
    nodes[index] = Node(vec4(light * cell * cell * 1.4, opacity), gl_FragCoord.z, previous);
}
