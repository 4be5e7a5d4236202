#version 450 core

in vec2 uv;
out vec4 result;

uniform vec3 bottomColour, topColour;
uniform float low, high;

void main() {
    result.a = 1.0;
    if (uv.y <= low) {
        result.rgb = bottomColour;
    } else if (uv.y >= high) {
        result.rgb = topColour;
    } else {
        result.rgb = mix(topColour, bottomColour, (high - uv.y) / (high - low));
    }
}
