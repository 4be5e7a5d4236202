#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D scene;

out float logLuminance;

void main()
{
    logLuminance = log(max(luminance(texture(scene, uv).rgb), 1e-6));
}
