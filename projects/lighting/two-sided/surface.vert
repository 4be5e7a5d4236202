#version 450 core

in vec3 position;
in vec3 normal;

uniform mat4 modelView, projection;
uniform mat3 normalMatrix;

// Both in eye space, for the fragment shader to light.
out vec3 surfacePosition;
out vec3 surfaceNormal;

void main()
{
    surfacePosition = (modelView * vec4(position, 1.0)).xyz;
    surfaceNormal = normalMatrix * normal;
    gl_Position = projection * vec4(surfacePosition, 1.0);
}
