#version 450 core

in vec3 position;
in vec3 normal;
out vec3 localPosition;
out vec3 worldNormal;

uniform mat4 model;
uniform mat4 view;
uniform mat4 projection;

void main() {
    localPosition = position;     // The stripes are painted by this.

    // Your code goes here: from model space to clip space.
    gl_Position = vec4(0.5 * position.xy, -0.5 * position.z, 1.0);

    // Your code goes here: from model space to world space.
    worldNormal = normal;
}
