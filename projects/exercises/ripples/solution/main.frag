#version 450 core

in vec2 uv;
out vec4 colour;

uniform float aspect;
uniform float time;
uniform float wavelength;
uniform float speed;
uniform float damping;
uniform vec2 sourceA;
uniform vec2 sourceB;
uniform float strengthB;

const float TAU = 6.2831853;

// The height at p of the ripple from one source, from -1 to 1.
float ripple(vec2 p, vec2 source) {
    float d = distance(p, source);
    return sin(TAU * (d - speed * time) / wavelength) * exp(-damping * d);
}

// Deep blue in the troughs, foam on the crests.
vec3 water(float h) {
    vec3 below = mix(vec3(0.05, 0.36, 0.55), vec3(0.02, 0.08, 0.25), clamp(-h, 0.0, 1.0));
    return below + vec3(0.45 * h, 0.48, 0.34) * max(h, 0.0);
}

void main() {
    vec2 p = (2.0 * uv - 1.0) * vec2(aspect, 1.0);
    float surface = ripple(p, sourceA) + strengthB * ripple(p, sourceB);
    colour = vec4(water(surface), 1.0);
}
