#version 450 core
#include "nodes.glsl"

in vec3 normal;

layout(binding = 0) uniform atomic_uint nextNode;
uniform uint capacity;
uniform vec3 cell;              // @hidden
uniform float opacity = 0.35;   // @range(0, 1)

void main()
{
    // Claim a node that no other fragment will get. When the pool is empty, the fragment is lost.
    uint index = atomicCounterIncrement(nextNode);
    if (index >= capacity)
        return;

    // Become the head of this pixel's list, and point at the old head.
    uint previous = imageAtomicExchange(heads, ivec2(gl_FragCoord.xy), index);
    float light = 0.25 + 0.85 * abs(dot(normalize(normal), normalize(vec3(1.5, 5.0, 3.0))));
    nodes[index] = Node(vec4(light * cell * cell * 1.4, opacity), gl_FragCoord.z, previous);
}
