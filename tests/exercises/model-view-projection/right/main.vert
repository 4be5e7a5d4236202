#version 450 core

in vec3 position;
in vec3 normal;
out vec3 localPosition;
out vec3 worldNormal;

uniform mat4 model, view, projection;

void main() {
    // The cofactor matrix is the inverse transpose, times the determinant.
    vec3 x = model[0].xyz, y = model[1].xyz, z = model[2].xyz;
    worldNormal = normalize(normal.x * cross(y, z) + normal.y * cross(z, x) + normal.z * cross(x, y));

    vec4 inWorld = model * vec4(position, 1.0);
    vec4 inView = view * inWorld;
    gl_Position = projection * inView;
    localPosition = position;
}
