#version 450 core

in vec3 light;

uniform sampler2D star;

out vec4 colour;

void main()
{
    colour = vec4(light * texture(star, gl_PointCoord).r, 0.0);
}
