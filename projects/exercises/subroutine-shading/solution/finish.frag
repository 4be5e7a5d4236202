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
subroutine uniform Finish shade;    // @default(glossy)

subroutine(Finish) vec3 unlit(vec3 n, vec3 l, vec3 v) {
    return albedo;
}

subroutine(Finish) vec3 matte(vec3 n, vec3 l, vec3 v) {
    return albedo * mix(ambient, 1.0, max(dot(n, l), 0.0));
}

subroutine(Finish) vec3 glossy(vec3 n, vec3 l, vec3 v) {
    float highlight = pow(max(dot(n, normalize(l + v)), 0.0), shininess);
    return matte(n, l, v) + 0.7 * max(dot(n, l), 0.0) * highlight;
}

subroutine(Finish) vec3 banded(vec3 n, vec3 l, vec3 v) {
    return albedo * mix(ambient, 1.0, ceil(max(dot(n, l), 0.0) * bands) / bands);
}

void main() {
    colour = vec4(shade(normalize(viewNormal), normalize(lightDirection), normalize(-viewPosition)), 1.0);
}
