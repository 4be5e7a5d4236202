#version 450 core

in vec2 uv;     // (0, 0) at the bottom left, (1, 1) at the top right
out vec4 colour;

uniform vec3 bottomColour;
uniform vec3 topColour;
uniform float low;
uniform float high;

void main() {
    float t = clamp((uv.y - low) / (high - low), 0.0, 1.0);
    vec3 sky = mix(bottomColour, topColour, t);
    colour = vec4(sky, 1.0);
}
