#version 450 core

in vec2 uv;

uniform sampler2D depths;   // the same texture, read with no comparison

out vec4 colour;

void main()
{
    colour = vec4(vec3(1.0 - pow(texture(depths, uv).r, 3.0)) + 0.05, 1.0);
}
