#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;
in vec2 VertexTexCoord;

uniform mat4 MVP;
uniform mat3 WorldNormalMatrix;
uniform vec2 repeats;
uniform float mossScale = 0.5;  // @range(0.5, 3, 0.5)  Tiles of moss to one tile of brick

out vec3 normal;
out vec2 brickUv, mossUv;       // Each layer may have coordinates of its own.

void main()
{
    normal = WorldNormalMatrix * VertexNormal;
    brickUv = repeats * VertexTexCoord;
    mossUv = mossScale * brickUv;
    gl_Position = MVP * vec4(VertexPosition, 1.0);
}
