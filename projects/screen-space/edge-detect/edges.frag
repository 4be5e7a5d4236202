#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D image;
uniform float threshold = 0.11;   // @range(0.005, 0.6) @log  The smallest step in brightness that makes a line
uniform float split = 0.0;        // @range(0, 1)  Left of this you see the scene itself

out vec4 colour;

// Ways to measure the slope from nine brightnesses, b[x][y]. Each gives d beside a level or upright step of d.
subroutine vec2 Slope(mat3 b);
subroutine uniform Slope slope;   // @default(sobel)

subroutine(Slope) vec2 sobel(mat3 b)
{
    const vec3 weights = vec3(1.0, 2.0, 1.0) / 4.0;
    mat3 rows = transpose(b);
    return vec2(dot(b[2] - b[0], weights), dot(rows[2] - rows[0], weights));
}

subroutine(Slope) vec2 roberts(mat3 b)
{
    return vec2(b[2][2] - b[1][1], b[2][1] - b[1][2]) / sqrt(2.0);
}

void main()
{
    mat3 brightness;
    for (int x = 0; x < 3; ++x)
        for (int y = 0; y < 3; ++y)
            brightness[x][y] = luminance(texture(image, uv + vec2(x - 1, y - 1) / vec2(textureSize(image, 0))).rgb);

    bool onEdge = length(slope(brightness)) > threshold;
    colour = vec4(uv.x < split ? texture(image, uv).rgb : vec3(onEdge), 1.0);
}
