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

    gl_Position = projection * view * model * vec4(position, 1.0);

    mat3 forNormals = transpose(inverse(mat3(model)));
    worldNormal = normalize(forNormals * normal);
}
