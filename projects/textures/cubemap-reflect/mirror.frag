#version 450 core
#include <color.glsl>

in vec3 position, normal;

uniform samplerCube sky;
uniform vec3 eye;
uniform vec3 tint = vec3(0.8, 0.85, 0.9);   // @color  What the metal reflects of each colour
uniform float blur = 0.0;                   // @range(0, 7)  Reads smaller mip levels

out vec4 colour;

void main()
{
    // Follow the line of sight to the surface, bounce it, and see where it meets the sky.
    vec3 bounced = reflect(position - eye, normalize(normal));
    colour = vec4(linearToSrgb(tint * texture(sky, bounced, blur).rgb), 1.0);
}
