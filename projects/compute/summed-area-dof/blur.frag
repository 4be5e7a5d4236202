#version 450 core
#include <color.glsl>

uniform sampler2D scene, table;
uniform float typical;            // The bias that was taken off
uniform float focus = 3.85;       // @range(2, 16) @log  The distance that is sharp
uniform float aperture = 0.028;   // @range(0, 0.2)  The blur of the far distance, as a share of the height

out vec4 colour;

// The sum of everything up to and including this texel.
vec3 sumTo(int x, int y)
{
    return x < 0 || y < 0 ? vec3(0.0) : texelFetch(table, ivec2(x, y), 0).rgb;
}

// The mean over a square, cut off at the picture's borders.
vec3 boxMean(ivec2 centre, int radius)
{
    ivec2 low = max(centre - radius, 0) - 1;
    ivec2 high = min(centre + radius, textureSize(table, 0) - 1);
    vec3 sum = sumTo(high.x, high.y) - sumTo(low.x, high.y) - sumTo(high.x, low.y) + sumTo(low.x, low.y);
    return sum / float((high.x - low.x) * (high.y - low.y)) + typical;
}

void main()
{
    ivec2 here = ivec2(gl_FragCoord.xy);
    vec4 sharp = texelFetch(scene, here, 0);
    float radius = aperture * float(textureSize(scene, 0).y) * abs(1.0 - focus / sharp.a);

    // A blur of under one pixel fades back to the original.
    vec3 blurred = boxMean(here, max(int(radius), 1));
    colour = vec4(linearToSrgb(mix(sharp.rgb, blurred, smoothstep(0.5, 1.5, radius))), 1.0);
}
