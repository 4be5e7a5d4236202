#version 450 core
#include <color.glsl>

layout(local_size_x = 8, local_size_y = 8) in;   // One work group paints 8 by 8 texels.

layout(rgba8) writeonly uniform image2D fractal;

uniform vec2 centre;            // The window onto the complex plane
uniform float span;
uniform int iterations = 120;   // @range(2, 1000) @log

void main()
{
    ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
    vec2 c = centre + span * ((vec2(texel) + 0.5) / vec2(imageSize(fractal)) - 0.5);

    // Square z and add c, again and again. The set is every c for which z stays small.
    vec2 z = vec2(0.0);
    int count = 0;
    for (; count < iterations && dot(z, z) < 256.0; ++count)
        z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;

    vec3 paint = vec3(0.0);
    if (count < iterations) {
        // How far z overshot tells the fraction of a step, which hides the bands.
        float steps = float(count) + 3.0 - log2(log2(dot(z, z)));
        paint = heatRamp(0.58 - 0.42 * cos(2.0 * log(max(steps, 3.0) / 3.0)));
    }
    imageStore(fractal, texel, vec4(paint, 1.0));
}
