#version 450 core

in vec2 uv;     // (0, 0) at the bottom left, (1, 1) at the top right
out vec4 colour;

uniform vec3 bottomColour;
uniform vec3 topColour;
uniform float low;
uniform float high;

void main() {
    // Your code goes here: work out t from uv.y, and blend the two colours by it.
    vec3 sky = bottomColour;
    colour = vec4(sky, 1.0);
}
