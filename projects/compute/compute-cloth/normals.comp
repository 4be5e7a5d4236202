#version 450 core

layout(local_size_x = 64) in;

layout(std430) readonly buffer Position { vec4 positions[]; };
layout(std430) writeonly buffer Normal { vec4 normals[]; };

uniform int side;

vec3 massAt(ivec2 cell)
{
    cell = clamp(cell, 0, side - 1);
    return positions[cell.y * side + cell.x].xyz;
}

void main()
{
    int index = int(gl_GlobalInvocationID.x);
    if (index >= side * side)
        return;
    ivec2 cell = ivec2(index % side, index / side);
    vec3 across = massAt(cell + ivec2(1, 0)) - massAt(cell - ivec2(1, 0));
    vec3 down = massAt(cell + ivec2(0, 1)) - massAt(cell - ivec2(0, 1));
    normals[index] = vec4(normalize(cross(down, across)), 0.0);
}
