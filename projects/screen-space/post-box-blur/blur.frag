#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D image;
uniform int radius = 4;        // @range(0, 8)  Taps on each side of the middle
uniform float spacing = 1.0;   // @range(0.5, 6)  Texels from one tap to the next
uniform float split = 0.5;     // @range(0, 1)  Left of this the scene stays sharp

out vec4 colour;

void main()
{
    int reach = uv.x < split ? 0 : radius;
    vec2 stride = spacing / vec2(textureSize(image, 0));

    vec3 sum = vec3(0.0);
    for (int y = -reach; y <= reach; ++y)
        for (int x = -reach; x <= reach; ++x)
            sum += textureLod(image, uv + vec2(x, y) * stride, 0.0).rgb;

    float taps = float((2 * reach + 1) * (2 * reach + 1));
    colour = vec4(linearToSrgb(sum / taps), 1.0);
}
