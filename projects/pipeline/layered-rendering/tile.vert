#version 450 core

uniform vec2 resolution;

out vec3 lookup;   // u, v and the layer

void main()
{
    // No attributes: the vertex number gives the corner, and the instance number the tile.
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    vec2 tile = vec2(gl_InstanceID % 4, 3 - gl_InstanceID / 4);
    lookup = vec3(corner, gl_InstanceID);
    vec2 p = (tile + 0.03 + 0.94 * corner - 2.0) * 0.48;
    gl_Position = vec4(p * min(resolution.x, resolution.y) / resolution, 0.0, 1.0);
}
