#version 450 core

in vec4 position;
in vec4 velocity;

uniform mat4 MVP;
uniform float glow;

out vec3 light;

void main()
{
    light = glow * mix(vec3(0.15, 0.35, 1.0), vec3(1.0, 0.55, 0.2), smoothstep(0.4, 1.7, length(velocity.xyz)));
    gl_Position = MVP * position;
}
