#version 450 core

in vec3 worldPosition;
in vec3 worldNormal;
out vec4 colour;

uniform vec3 eye, albedo, lightColour, lightDirection;
uniform float shininess, gloss, matte;

// Mirrors the line of sight instead of the light: the angle between the two is the same.
float glint(vec3 n, vec3 l) {
    float cosine = dot(reflect(normalize(worldPosition - eye), n), l);
    return cosine > 0.0 ? exp2(shininess * log2(cosine)) : 0.0;
}

void main() {
    vec3 n = normalize(worldNormal), l = normalize(lightDirection);
    float facing = clamp(dot(n, l), 0.0, 1.0);
    vec3 total = matte * albedo * (vec3(0.24, 0.27, 0.36) + 0.8 * facing * lightColour);
    total += sign(facing) * glint(n, l) * gloss * lightColour;
    colour = vec4(total, 1.0);
}
