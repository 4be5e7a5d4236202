#version 450 core

layout(isolines, equal_spacing) in;

in vec2 P[];
out float strand;

uniform mat4 MVP;
uniform vec2 spread;

void main() {
    float t = gl_TessCoord.x;

    // Your code goes here: say which strand this is, and bend it.
    strand = 0.0;
    vec2 point = mix(P[0], P[3], t);

    gl_Position = MVP * vec4(point, 0.0, 1.0);
}
