#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;
in vec2 VertexTexCoord;

uniform mat4 model, MVP;        // MVP holds the camera of whichever pass is running.
uniform mat3 WorldNormalMatrix;

out vec2 uv;
out vec3 worldPosition, worldNormal;

void main()
{
    uv = VertexTexCoord;
    worldPosition = vec3(model * vec4(VertexPosition, 1.0));
    worldNormal = WorldNormalMatrix * VertexNormal;
    gl_Position = MVP * vec4(VertexPosition, 1.0);
}
