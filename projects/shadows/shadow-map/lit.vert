#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 model, ViewProjection;
uniform mat3 WorldNormalMatrix;
uniform mat4 shadowMatrix;   // from this object to the map's 0..1 cube

out vec3 position;
out vec3 normal;
out vec4 shadowCoord;

void main()
{
    position = vec3(model * vec4(VertexPosition, 1.0));
    normal = WorldNormalMatrix * VertexNormal;
    shadowCoord = shadowMatrix * vec4(VertexPosition, 1.0);
    gl_Position = ViewProjection * vec4(position, 1.0);
}
