#version 450 core

uniform mat4 MVP;
uniform vec3 bottomLeft, bottomRight, topLeft, topRight;

out vec3 cornerColour;

void main()
{
    // There is no vertex buffer: the vertex's number picks its corner.
    cornerColour = vec3[](bottomLeft, bottomRight, topLeft, topRight)[gl_VertexID];
    gl_Position = MVP * vec4(2.0 * vec2(gl_VertexID % 2, gl_VertexID / 2) - 1.0, 0.0, 1.0);
}
