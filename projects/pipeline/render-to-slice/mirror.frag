#version 450 core

in vec3 position;
in vec3 normal;

uniform samplerCube surroundings;
uniform vec3 eye;

out vec4 colour;

void main()
{
    colour = vec4(0.92 * texture(surroundings, reflect(position - eye, normalize(normal))).rgb, 1.0);
}
