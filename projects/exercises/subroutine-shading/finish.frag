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

// Your code goes here: add matte, glossy and banded.

void main() {
    colour = vec4(shade(normalize(viewNormal), normalize(lightDirection), normalize(-viewPosition)), 1.0);
}
