#version 450 core

in vec3 position;
in vec3 normal;

uniform mat3 view;
uniform vec3 albedo;   // @hidden

layout(location = 0) out vec4 colour;
layout(location = 1) out vec4 normalAndDepth;

void main()
{
    // An overcast day: light from everywhere, and a little more from above.
    vec3 n = normalize(normal);
    colour = vec4(albedo * (0.74 + 0.26 * dot(n, view * normalize(vec3(-0.3, 0.9, 0.3)))), 1.0);
    normalAndDepth = vec4(n, -position.z);
}
