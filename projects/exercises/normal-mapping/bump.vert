#version 450 core

in vec3 position;
in vec3 normal;
in vec4 tangent;
in vec2 texCoord;

out vec2 mapPoint;
out vec3 toLight;
out vec3 toEye;

uniform mat4 modelView;
uniform mat4 projection;
uniform mat3 normalMatrix;
uniform vec3 lamp;

void main() {
    vec3 here = (modelView * vec4(position, 1.0)).xyz;

    // Your code goes here: turn these two from view space into tangent space.
    toLight = lamp - here;
    toEye = -here;

    mapPoint = texCoord * vec2(16.0, 8.0);
    gl_Position = projection * vec4(here, 1.0);
}
