#version 450 core
#include <color.glsl>
#include "nodes.glsl"

const int mostLayers = 32;

uniform bool sortByDepth = true;   // Untick to blend in the order of drawing

out vec4 colour;

void main()
{
    // Walk the list, newest first, and insert each node so that the array runs from far to near.
    uint sorted[mostLayers];
    int count = 0;
    uint index = imageLoad(heads, ivec2(gl_FragCoord.xy)).r;
    for (; index != endOfList && count < mostLayers; index = nodes[index].next) {
        int place = count++;
        for (; place > 0 && (!sortByDepth || nodes[sorted[place - 1]].depth < nodes[index].depth); --place)
            sorted[place] = sorted[place - 1];
        sorted[place] = index;
    }

    // Lay each one over what is behind it.
    vec3 seen = vec3(0.01, 0.012, 0.017);
    for (int i = 0; i < count; ++i)
        seen = mix(seen, nodes[sorted[i]].colour.rgb, nodes[sorted[i]].colour.a);
    colour = vec4(linearToSrgb(seen), 1.0);
}
