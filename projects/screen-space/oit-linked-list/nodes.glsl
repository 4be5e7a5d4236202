// One fragment. std430 pads this to 32 bytes, although its members take only 24.
struct Node {
    vec4 colour;
    float depth;
    uint next;   // the index of the next node of the same pixel
};

const uint endOfList = 0xffffffffu;

layout(std430) buffer Nodes { Node nodes[]; };   // one pool for all the pixels
layout(r32ui) uniform uimage2D heads;            // where each pixel's list starts
