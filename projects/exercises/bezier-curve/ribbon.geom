#version 450 core

// Widens each piece of a curve, since OpenGL only promises lines of one pixel.

layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

in float strand[];
out float hue;

uniform float aspect;

void main() {
    vec2 stretch = vec2(aspect, 1.0);
    vec2 run = (gl_in[1].gl_Position.xy - gl_in[0].gl_Position.xy) * stretch;
    vec2 along = run / max(length(run), 1e-6);
    vec2 across = vec2(-along.y, along.x);

    for (int k = 0; k < 4; ++k) {
        vec2 side = 2.0 * vec2(k / 2, k % 2) - 1.0;
        vec2 offset = 0.004 * side.x * along + 0.018 * side.y * across;
        hue = strand[k / 2];
        // Depth decides which strand is on top: the order in which they are drawn is up to the GPU.
        gl_Position = vec4(gl_in[k / 2].gl_Position.xy + offset / stretch, 0.5 * hue, 1.0);
        EmitVertex();
    }
}
