#version 450 core

#ifdef EARLY
// Test depth first, and do not run this shader at all for a fragment that fails.
layout(early_fragment_tests) in;
#endif

in vec3 position;

uniform vec3 tint;

// Two side effects. Without the qualifier above, they must happen for hidden fragments too.
layout(binding = 0) uniform atomic_uint invocations;
layout(r8) uniform writeonly image2D visited;

out vec4 colour;

void main()
{
    atomicCounterIncrement(invocations);
    imageStore(visited, ivec2(gl_FragCoord.xy), vec4(1.0));
    colour = vec4(tint * (0.85 + 0.2 * position.y), 1.0);
}
