#version 450 core

// Silk with a gold border, dyed by its height.

in vec3 surfacePoint;
in vec3 surfaceNormal;
out vec4 colour;

uniform bool lighting;
uniform vec3 eye;

void main() {
    vec3 dye = mix(vec3(0.5, 0.12, 0.5), vec3(1.0, 0.42, 0.4), smoothstep(-0.2, 0.2, surfacePoint.y));
    float border = smoothstep(0.93, 0.95, max(abs(surfacePoint.x), abs(surfacePoint.z)));
    dye = mix(dye, vec3(1.0, 0.8, 0.42), border);

    vec3 n = normalize(surfaceNormal);
    vec3 toLight = normalize(vec3(0.7, 0.75, -0.25));
    float sheen = pow(max(dot(n, normalize(toLight + normalize(eye - surfacePoint))), 0.0), 20.0);
    vec3 lit = dye * (0.35 + 0.7 * max(dot(n, toLight), 0.0)) + vec3(0.25, 0.22, 0.16) * sheen;
    colour = vec4(lighting ? lit : dye, 1.0);
}
