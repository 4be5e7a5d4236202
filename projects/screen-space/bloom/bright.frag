#version 450 core

in vec2 uv;

uniform sampler2D scene;
uniform float threshold = 1.0;   // @range(0.05, 100) @log  Light above this glows

out vec4 colour;

void main()
{
    // Level 3 is one eighth of the size, so each texel is the mean of those that it replaces.
    vec3 excess = max(textureLod(scene, uv, 3.0).rgb - threshold, 0.0);
    colour = vec4(excess, 1.0);
}
