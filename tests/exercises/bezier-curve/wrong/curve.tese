#version 450 core
// Mistake: the spread moves the whole curve, ends and all, instead of the handles.

layout(isolines, equal_spacing) in;

in vec2 P[];
out float strand;

uniform mat4 MVP;
uniform vec2 spread;

void main() {
    float t = gl_TessCoord.x;

    strand = gl_TessCoord.y;
    vec2 b = P[1];
    vec2 c = P[2];
    float s = 1.0 - t;
    vec2 point = s * s * s * P[0] + 3.0 * s * s * t * b + 3.0 * s * t * t * c + t * t * t * P[3];

    gl_Position = MVP * vec4(point + strand * spread, 0.0, 1.0);
}
