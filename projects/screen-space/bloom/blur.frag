#version 450 core

in vec2 uv;

uniform sampler2D glow;
uniform vec2 axis;
uniform float weights[10];

out vec4 colour;

void main()
{
    vec2 stride = axis / vec2(textureSize(glow, 0));
    colour = vec4(0.0);
    for (int i = -9; i <= 9; ++i)
        colour += weights[abs(i)] * texture(glow, uv + float(i) * stride);
}
