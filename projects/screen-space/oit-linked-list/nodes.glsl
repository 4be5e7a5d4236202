struct Node {
    vec4 colour;
    float depth;
    uint next;
};

const uint endOfList = 0xffffffffu;

layout(std430) buffer Nodes { Node nodes[]; };
layout(r32ui) uniform uimage2D heads;
