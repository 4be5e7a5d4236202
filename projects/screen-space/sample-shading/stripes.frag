#version 450 core

in vec3 position;
in vec3 normal;

uniform float stripes = 9.0;   // @range(2, 40)  How fine the pattern is

out vec4 colour;

void main()
{
    // A hard step with nothing in between. The rasteriser knows nothing of these edges.
    float wave = position.y + 0.35 * sin(2.5 * abs(position.x)) * position.z;
    float stripe = step(0.5, fract(stripes * 0.5 * wave));

    // Red is left unlit, as exactly 0.02 or 0.9, so that any other value must be a mixture of samples.
    float light = 0.25 + 0.75 * max(dot(normalize(normal), vec3(0.0, 0.6, 0.8)), 0.0);
    colour = vec4(mix(vec3(0.02, 0.05 * light, 0.2 * light), vec3(0.9, 0.75 * light, 0.45 * light), stripe), 1.0);
}
