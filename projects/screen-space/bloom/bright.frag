#version 450 core

in vec2 uv;

uniform sampler2D scene;
uniform float threshold;

out vec4 colour;

void main()
{
    // Level 3 is one eighth of the size, so each texel is the mean of those that it replaces.
    colour = vec4(max(textureLod(scene, uv, 3.0).rgb - threshold, 0.0), 1.0);
}
