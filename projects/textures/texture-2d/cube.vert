#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;
in vec2 VertexTexCoord;         // (0, 0) at one corner of each face, (1, 1) at the opposite one

uniform mat4 MVP;
uniform mat3 WorldNormalMatrix;
uniform float tiling = 1.0;     // @range(0.1, 4)  How often the image fits across a face

out vec3 normal;
out vec2 uv;

void main()
{
    normal = WorldNormalMatrix * VertexNormal;
    uv = tiling * VertexTexCoord;
    gl_Position = MVP * vec4(VertexPosition, 1.0);
}
