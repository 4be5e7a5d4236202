#version 450 core

in vec3 worldPosition;
in vec3 worldNormal;
out vec4 result;

uniform vec3 albedo, ambient, lightColour, lightPosition;

void main() {
    result = vec4(ambient * albedo, 1.0);
    vec3 ray = worldPosition - lightPosition;
    float facing = -dot(ray, worldNormal);
    if (facing > 0.0) {
        result.rgb += lightColour * albedo * facing / (length(ray) * length(worldNormal));
    }
}
