#version 450 core

in vec2 uv;
out vec4 colour;

uniform sampler2D mosaic;
uniform sampler2D lilies;
uniform float repeats;
uniform vec2 drift;
uniform float opacity;
uniform float time;
uniform float aspect;

void main() {
    vec2 p = uv * vec2(aspect, 1.0);

    // Your code goes here: sample the two textures, and blend them.
    vec3 pond = vec3(0.1, 0.3 + 0.2 * p.y, 0.55);

    colour = vec4(pond, 1.0);
}
