#version 450 core
#include <noise.glsl>

// A night sky, so that the moon has something to be blended over.

in vec2 uv;

uniform float aspect;

out vec4 fragColour;

void main()
{
    vec3 sky = mix(vec3(0.3, 0.17, 0.36), vec3(0.03, 0.05, 0.17), sqrt(max(uv.y, 0.0)));

    // One star of random place and brightness in each cell of a grid.
    vec2 grid = 14.0 * uv * vec2(aspect, 1.0);
    vec3 star = random3(ivec3(grid, 0));
    float shine = 1.0 - smoothstep(0.0, 0.06, distance(fract(grid), 0.1 + 0.8 * star.xy));
    fragColour = vec4(sky + shine * star.z, 1.0);
}
