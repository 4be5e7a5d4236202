#version 450 core

layout(isolines, equal_spacing) in;

in vec2 P[];
out float strand;

uniform mat4 MVP;
uniform vec2 spread;

void main() {
    float t = gl_TessCoord.x;

    strand = gl_TessCoord.y;
    vec2 b = P[1] + strand * spread;
    vec2 c = P[2] + strand * spread;
    float s = 1.0 - t;
    vec2 point = s * s * s * P[0] + 3.0 * s * s * t * b + 3.0 * s * t * t * c + t * t * t * P[3];

    gl_Position = MVP * vec4(point, 0.0, 1.0);
}
