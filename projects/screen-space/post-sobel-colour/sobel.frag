#version 450 core

in vec2 uv;

uniform sampler2D image;
uniform float gain = 1.0;    // @range(0.1, 8) @log
uniform float split = 0.0;   // @range(0, 1)  Left of this you see the scene itself

out vec4 colour;

vec3 tap(int x, int y)
{
    return texture(image, uv + vec2(x, y) / vec2(textureSize(image, 0))).rgb;
}

void main()
{
    // One side minus the other, with the nearest neighbour counted twice.
    vec3 slopeX = tap(1, -1) + 2.0 * tap(1, 0) + tap(1, 1) - tap(-1, -1) - 2.0 * tap(-1, 0) - tap(-1, 1);
    vec3 slopeY = tap(-1, 1) + 2.0 * tap(0, 1) + tap(1, 1) - tap(-1, -1) - 2.0 * tap(0, -1) - tap(1, -1);

    // The length of the slope, for red, green and blue apart.
    vec3 steepness = sqrt(slopeX * slopeX + slopeY * slopeY);
    colour = vec4(uv.x < split ? tap(0, 0) : gain * steepness, 1.0);
}
