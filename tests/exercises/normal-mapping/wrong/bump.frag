#version 450 core

in vec2 mapPoint;
in vec3 toLight;
in vec3 toEye;

out vec4 colour;

uniform sampler2D normalMap;
uniform float strength;
uniform int show;

vec3 mappedNormal() {
    vec3 n = 2.0 * texture(normalMap, mapPoint).rgb - 1.0;
    return normalize(vec3(strength * n.xy, n.z));
}

void main() {
    vec3 n = mappedNormal();
    vec3 l = normalize(toLight);
    vec3 v = normalize(toEye);

    float diffuse = max(dot(n, l), 0.0);
    float shine = pow(max(dot(n, normalize(l + v)), 0.0), 40.0);
    float rim = 1.0 - max(dot(n, v), 0.0);
    vec3 lit = vec3(0.2, 0.08, 0.09) + vec3(0.72, 0.4, 0.16) * diffuse;
    lit += vec3(0.6, 0.6, 0.5) * shine * diffuse + vec3(0.08, 0.2, 0.32) * rim * rim;

    colour = vec4(show == 0 ? lit : 0.5 + 0.5 * (show == 1 ? l : n), 1.0);
}
