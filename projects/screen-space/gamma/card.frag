#version 450 core
#include "gamma.glsl"

in vec2 uv;

out vec4 colour;

void main()
{
    // Black and white rows give off half the light on any monitor. The plain patches ask for the same.
    bool striped = int(uv.x * 10.0) % 5 % 2 == 0;
    float light = striped ? float(int(gl_FragCoord.y) % 2) : 0.5;
    colour = encode(vec3(light));
}
