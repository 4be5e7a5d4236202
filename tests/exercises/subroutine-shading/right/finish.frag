#version 450 core

in vec3 viewPosition;
in vec3 viewNormal;

out vec4 colour;

uniform vec3 albedo;
uniform vec3 lightDirection;
uniform float ambient;
uniform float shininess;
uniform int bands;

// A finish takes three unit vectors: the normal, and the directions to the light and to the eye.
subroutine vec3 Finish(vec3 n, vec3 l, vec3 v);
subroutine uniform Finish shade;

subroutine(Finish) vec3 unlit(vec3 n, vec3 l, vec3 v) {
    return albedo;
}

vec3 painted(float light) {
    return ambient * albedo + (1.0 - ambient) * light * albedo;
}

subroutine(Finish) vec3 banded(vec3 normal, vec3 light, vec3 eye) {
    float steps = 0.0;
    for (int k = 0; k < bands; ++k) {
        if (dot(normal, light) > float(k) / float(bands)) steps += 1.0;
    }
    return painted(steps / float(bands));
}

subroutine(Finish) vec3 glossy(vec3 normal, vec3 light, vec3 eye) {
    float facing = dot(normal, light);
    if (facing <= 0.0) return painted(0.0);
    float cosine = clamp(dot(normal, light + eye) / length(light + eye), 0.0, 1.0);
    return painted(facing) + vec3(0.7 * facing * pow(cosine, shininess));
}

subroutine(Finish) vec3 matte(vec3 normal, vec3 light, vec3 eye) {
    return painted(clamp(dot(normal, light), 0.0, 1.0));
}

void main() {
    colour = vec4(shade(normalize(viewNormal), normalize(lightDirection), normalize(-viewPosition)), 1.0);
}
