#version 450 core
// Mistake: t is not clamped, so the blend overshoots both colours.

in vec2 uv;     // (0, 0) at the bottom left, (1, 1) at the top right
out vec4 colour;

uniform vec3 bottomColour;
uniform vec3 topColour;
uniform float low;
uniform float high;

void main() {
    float t = (uv.y - low) / (high - low);
    vec3 sky = mix(bottomColour, topColour, t);
    colour = vec4(sky, 1.0);
}
