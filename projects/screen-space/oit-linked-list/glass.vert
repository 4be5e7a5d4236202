#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 model, MVP;
uniform vec3 cell;   // @hidden  From 0 to 1 across the stack
uniform float side;

out vec3 normal;

void main()
{
    normal = mat3(model) * VertexNormal;
    gl_Position = MVP * vec4(2.4 * (cell - 0.5) + VertexPosition * 1.75 / side, 1.0);
}
