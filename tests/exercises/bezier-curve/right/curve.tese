#version 450 core

layout(isolines, equal_spacing) in;

in vec2 P[];
out float strand;

uniform mat4 MVP;
uniform vec2 spread;

void main() {
    vec2 shift = spread * gl_TessCoord.y;
    vec2 q[4] = vec2[](P[0], P[1] + shift, P[2] + shift, P[3]);
    for (int left = 3; left > 0; --left) {
        for (int k = 0; k < left; ++k) q[k] = mix(q[k], q[k + 1], gl_TessCoord.x);
    }
    gl_Position = MVP * vec4(q[0], 0.0, 1.0);
    strand = gl_TessCoord.y;
}
