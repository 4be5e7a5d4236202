#version 450 core

in vec3 VertexPosition;

uniform mat4 view, projection;

out vec3 direction;

void main()
{
    // mat3 keeps the camera's turn and drops its position, so the box travels with us and never comes nearer.
    direction = VertexPosition;
    gl_Position = projection * vec4(mat3(view) * VertexPosition, 1.0);
}
