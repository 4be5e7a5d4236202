#version 450 core

in vec3 VertexPosition;

uniform mat4 MVP;   // this pass has the sun's view and projection

// No fragment shader is needed: only the depth is kept.
void main()
{
    gl_Position = MVP * vec4(VertexPosition, 1.0);
}
