#version 450 core

in vec3 worldNormal;

uniform sampler1D ramp;
uniform vec3 toLight = vec3(-0.6, 0.7, 0.5);    // @direction
uniform float contrast = 2.0;                   // @range(0.3, 6)  Higher values crowd the bands towards the light
uniform float shift = 0.0;                      // @range(-1, 1)  Slides along the ramp

out vec4 colour;

void main()
{
    // 0 facing away from the light, 1 facing it.
    float facing = clamp(0.5 + 0.5 * dot(normalize(worldNormal), normalize(toLight)), 0.0, 1.0);

    // A texture coordinate need not be a place. The ramp's texels are screen colours, so they go out as they are.
    colour = texture(ramp, pow(facing, contrast) + shift);
}
