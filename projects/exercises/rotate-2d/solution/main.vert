#version 450 core

in vec2 position;
in vec3 paint;
out vec3 tint;

uniform float aspect;
uniform float angle;    // In degrees
uniform vec2 stretch;
uniform vec2 shift;

// Multiplies x by factors.x and y by factors.y.
mat2 scaling(vec2 factors) {
    return mat2(factors.x, 0.0, 0.0, factors.y);
}

// Turns anticlockwise by a radians.
mat2 rotation(float a) {
    return mat2(cos(a), sin(a), -sin(a), cos(a));
}

void main() {
    vec2 placed = rotation(radians(angle)) * scaling(stretch) * position + shift;
    gl_Position = vec4(placed.x / aspect, placed.y, 0.0, 1.0);
    tint = paint;
}
