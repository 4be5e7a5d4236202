#version 450 core

in vec3 position;
in vec3 normal;
out vec3 worldPosition;
out vec3 worldNormal;

uniform mat4 model;
uniform mat4 viewProjection;
uniform mat3 worldNormalMatrix;

void main() {
    vec4 world = model * vec4(position, 1.0);
    worldPosition = world.xyz;
    worldNormal = normalize(worldNormalMatrix * normal);
    gl_Position = viewProjection * world;
}
