#version 450 core

in vec3 VertexPosition;

uniform mat4 MVP;

out vec3 direction;

void main()
{
    // Box and ball are both centred on the origin, so a position is also a direction.
    direction = VertexPosition;
    gl_Position = MVP * vec4(VertexPosition, 1.0);
}
