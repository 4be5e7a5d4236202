#version 450 core

in vec2 uv;

uniform sampler2D glow;
uniform float weights[10];   // half of a bell curve, from the middle outwards

out vec4 colour;

subroutine vec2 Axis();
subroutine uniform Axis axis;
subroutine(Axis) vec2 across() { return vec2(1.0, 0.0); }
subroutine(Axis) vec2 upward() { return vec2(0.0, 1.0); }

void main()
{
    vec2 stride = axis() / vec2(textureSize(glow, 0));
    colour = vec4(0.0);
    for (int i = -9; i <= 9; ++i)
        colour += weights[abs(i)] * texture(glow, uv + float(i) * stride);
}
