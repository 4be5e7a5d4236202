#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 normal;
in vec2 uv;

uniform sampler2D weave;

out vec4 colour;

void main()
{
    vec3 n = normalize(gl_FrontFacing ? normal : -normal);
    vec3 light = skyAmbient(n) + 0.1 + lambert(n, normalize(vec3(4, 3, 3)));
    colour = vec4(linearToSrgb(texture(weave, 4.0 * uv).rgb * light), 1.0);
}
