#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;
in vec4 VertexTangent;          // xyz: the way that u grows. w: -1 where the texture lies mirrored, else 1.
in vec2 VertexTexCoord;

uniform mat4 model, MVP;
uniform mat3 WorldNormalMatrix;
uniform vec2 repeats;

out vec3 position, normal;
out vec4 tangent;
out vec2 uv;

void main()
{
    position = vec3(model * vec4(VertexPosition, 1.0));
    normal = WorldNormalMatrix * VertexNormal;
    tangent = vec4(mat3(model) * VertexTangent.xyz, VertexTangent.w);   // It lies in the surface, and moves with it.
    uv = repeats * VertexTexCoord;
    gl_Position = MVP * vec4(VertexPosition, 1.0);
}
