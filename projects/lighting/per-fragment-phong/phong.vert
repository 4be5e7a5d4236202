#version 450 core
#include "shading.glsl"

in vec3 position;
in vec3 normal;

uniform mat4 modelView, projection;
uniform mat3 normalMatrix;

// The ingredients of the lighting are passed on, to be interpolated.
out vec3 surfacePosition;
out vec3 surfaceNormal;

out vec3 vertexRadiance;   // the finished result, only for comparison

void main()
{
    surfacePosition = (modelView * vec4(position, 1.0)).xyz;
    surfaceNormal = normalize(normalMatrix * normal);
    vertexRadiance = shade(surfacePosition, surfaceNormal);
    gl_Position = projection * vec4(surfacePosition, 1.0);
}
