#version 450 core

in vec2 position;
in vec3 paint;
out vec3 tint;

uniform float aspect, angle;
uniform vec2 stretch, shift;

void main() {
    float turn = angle * 3.14159265 / 180.0;
    vec2 forward = vec2(cos(turn), sin(turn));
    vec2 up = vec2(-forward.y, forward.x);
    mat3 whole = mat3(vec3(stretch.x * forward, 0.0), vec3(stretch.y * up, 0.0), vec3(shift, 1.0));
    vec3 moved = whole * vec3(position, 1.0);
    tint = paint;
    gl_Position = vec4(moved.xy / vec2(aspect, 1.0), 0.0, 1.0);
}
