#version 450 core
#include <noise.glsl>

layout(local_size_x = 256) in;

layout(std430) buffer Kernel {
    vec4 points[256];   // inside the half of the unit ball that has z > 0
    vec4 turns[256];    // random directions, to turn the points differently at each pixel
};

// Rejection sampling: pick points in a cube until one lands in the ball.
vec3 pointInBall(uint seed)
{
    for (uint attempt = 0u; attempt < 64u; ++attempt) {
        vec3 p = 2.0 * random3(seed * 64u + attempt) - 1.0;
        if (length(p) <= 1.0 && abs(p.z) > 0.15)
            return p;
    }
    return vec3(0.0, 0.0, 0.5);
}

void main()
{
    uint i = gl_LocalInvocationIndex;
    vec3 p = pointInBall(i);
    points[i] = vec4(p.xy, abs(p.z), 0.0);
    turns[i] = vec4(normalize(pointInBall(i + 256u)), 0.0);
}
