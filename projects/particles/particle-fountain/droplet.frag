#version 450 core

in float life;

uniform sampler2D droplet;
uniform float opacity = 0.5;   // @range(0, 1)

out vec4 colour;

void main()
{
    vec3 water = mix(vec3(0.9, 0.98, 1.0), vec3(0.2, 0.55, 1.0), life);
    colour = texture(droplet, gl_PointCoord) * vec4(water, opacity * (1.0 - life * life));
}
