#version 450 core
#include <color.glsl>
#include "nodes.glsl"

const int mostLayers = 32;

out vec4 colour;

void main()
{
    // Walk the list, keeping the nodes sorted from far to near.
    uint sorted[mostLayers];
    int count = 0;
    uint index = imageLoad(heads, ivec2(gl_FragCoord.xy)).r;
    for (; index != endOfList && count < mostLayers; index = nodes[index].next) {
        int place = count++;
        for (; place > 0 && nodes[sorted[place - 1]].depth < nodes[index].depth; --place)
            sorted[place] = sorted[place - 1];
        sorted[place] = index;
    }

    vec3 seen = vec3(0.01, 0.012, 0.017);
    for (int i = 0; i < count; ++i)
        seen = mix(seen, nodes[sorted[i]].colour.rgb, nodes[sorted[i]].colour.a);
    colour = vec4(linearToSrgb(seen), 1.0);
}
