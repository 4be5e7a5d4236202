#version 450 core
#include <color.glsl>
#include <noise.glsl>

in vec3 position;
in vec3 normal;

out vec4 colour;

void main()
{
    vec3 n = normalize(normal);
    vec3 light = vec3(0.02, 0.025, 0.07) * (1.2 + n.y + 0.7 * n.x);

    // A grid of windows on each wall, some of them lit.
    vec2 wall = 9.0 * vec2(abs(n.x) > 0.5 ? position.z : position.x, position.y);
    vec3 chance = random3(ivec3(floor(wall), round(dot(position, n) * 7.0)));
    if (n.y < 0.5 && chance.x < 0.4 && all(lessThan(abs(fract(wall) - 0.5), vec2(0.3))))
        light = chance.y < 0.8 ? vec3(2.4, 1.3, 0.35) : vec3(0.5, 1.6, 2.4);

    float haze = smoothstep(-1.0, 6.0, -position.z);
    colour = vec4(mix(light, vec3(0.16, 0.06, 0.17), haze), 1.0);
}
