#version 450 core

in vec2 uv;

uniform sampler2D image;
uniform float weights[5];      // from the middle outwards; the project file works them out
uniform float spacing = 1.5;   // @range(1, 3)  Texels from one tap to the next

out vec4 colour;

// Each of the two passes chooses one of these.
subroutine vec2 Axis();
subroutine uniform Axis axis;
subroutine(Axis) vec2 across() { return vec2(1.0, 0.0); }
subroutine(Axis) vec2 upward() { return vec2(0.0, 1.0); }

void main()
{
    vec2 stride = spacing * axis() / vec2(textureSize(image, 0));
    colour = weights[0] * texture(image, uv);
    for (int i = 1; i < 5; ++i)
        colour += weights[i] * (texture(image, uv + float(i) * stride) + texture(image, uv - float(i) * stride));
}
