#version 450 core

in vec3 VertexPosition;

uniform mat4 model, ViewProjection;

out vec4 position;   // In the world. It is drawn and recorded in one go.

void main()
{
    position = model * vec4(VertexPosition, 1.0);
    gl_Position = ViewProjection * position;
}
