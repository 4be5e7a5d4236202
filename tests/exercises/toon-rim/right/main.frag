#version 450 core

in vec3 worldPosition;
in vec3 worldNormal;
out vec4 colour;

uniform vec3 eye, albedo, lightDirection, shadowTint, rimColour;
uniform int bands;
uniform float rimWidth, rimStrength;

void main() {
    vec3 n = normalize(worldNormal);
    float cosine = dot(n, lightDirection) / length(lightDirection);

    // Climb one step for each threshold that the light reaches.
    vec3 light = shadowTint;
    for (int i = 1; i < bands; i++) {
        if (cosine >= float(i) / bands) {
            light += (1.0 - shadowTint) / (bands - 1);
        }
    }

    vec3 paint = albedo * light;
    vec3 sight = eye - worldPosition;
    if (dot(n, sight) < rimWidth * length(sight)) {
        paint += rimStrength * (rimColour - paint);
    }
    colour = vec4(paint, 1.0);
}
