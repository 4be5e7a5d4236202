#version 450 core
uniform vec4 ink = vec4(1, 0, 0, 1);
out vec4 colour;

void main() {
#ifdef DIVISOR
    colour = vec4(1 / DIVISOR);
#else
    colour = ink;
#endif
}
