#version 450 core
// Mistake: the bitangent ignores the handedness in tangent.w.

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

    vec3 N = normalize(normalMatrix * normal);
    vec3 T = normalize(mat3(modelView) * tangent.xyz);
    vec3 B = cross(N, T);
    mat3 toTangentSpace = transpose(mat3(T, B, N));
    toLight = toTangentSpace * (lamp - here);
    toEye = toTangentSpace * -here;

    mapPoint = texCoord * vec2(16.0, 8.0);
    gl_Position = projection * vec4(here, 1.0);
}
