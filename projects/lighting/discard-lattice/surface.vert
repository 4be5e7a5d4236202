#version 450 core

in vec3 position;
in vec3 normal;
in vec2 uv;

uniform mat4 modelView, projection;
uniform mat3 normalMatrix;

out vec3 surfacePosition;   // in eye space
out vec3 surfaceNormal;
out vec2 place;             // texture coordinates, which stay fixed to the surface

void main()
{
    surfacePosition = (modelView * vec4(position, 1.0)).xyz;
    surfaceNormal = normalMatrix * normal;
    place = uv;
    gl_Position = projection * vec4(surfacePosition, 1.0);
}
