#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 model, ViewProjection;
uniform mat3 WorldNormalMatrix;
uniform mat4 slice;             // From the scene to the trunk, whose axis is x and whose rings are one unit apart

out vec3 position, normal, inTrunk;

void main()
{
    vec4 world = model * vec4(VertexPosition, 1.0);
    position = world.xyz;
    normal = WorldNormalMatrix * VertexNormal;
    inTrunk = vec3(slice * world);
    gl_Position = ViewProjection * world;
}
