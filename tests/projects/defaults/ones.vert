#version 450 core
out float one;

void main() {
    one = 1.0;
    gl_Position = vec4(0.0);
}
