#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 model, ViewProjection;
uniform mat3 WorldNormalMatrix;
uniform mat4 worldToSlide;      // bias * projection * view, of the projector

out vec3 position, normal;
out vec4 onSlide;

void main()
{
    vec4 world = model * vec4(VertexPosition, 1.0);
    position = world.xyz;
    normal = WorldNormalMatrix * VertexNormal;

    // Each vertex is seen by two cameras. Do not divide by w yet: the result would not interpolate correctly.
    onSlide = worldToSlide * world;
    gl_Position = ViewProjection * world;
}
