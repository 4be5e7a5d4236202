#version 450 core
#include <color.glsl>

in vec3 position;

out vec4 colour;

void main()
{
    // A chequered floor that fades into an evening sky, painted on the inside of a big ball.
    vec3 direction = normalize(position);
    vec2 ground = direction.xz / max(-direction.y, 0.001);
    float check = smoothstep(-0.04, 0.04, sin(4.0 * ground.x) * sin(4.0 * ground.y));
    vec3 haze = vec3(0.75, 0.62, 0.58);
    vec3 below = mix(haze, mix(vec3(0.1, 0.12, 0.18), vec3(0.5), check), smoothstep(0.05, 0.6, -direction.y));
    vec3 above = mix(haze, vec3(0.1, 0.22, 0.55), sqrt(max(direction.y, 0.0)));
    colour = vec4(linearToSrgb(direction.y < 0.0 ? below : above), 1.0);
}
