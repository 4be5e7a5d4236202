#version 450 core

in vec3 normal;

uniform vec3 tint;            // @hidden
uniform float power = 30.0;   // @range(0.5, 200) @log  How bright the rings are

out vec4 colour;

void main()
{
    float facing = 0.5 + 0.5 * normalize(normal).y;
    colour = vec4(power * tint * (0.1 + facing * facing), 1.0);
}
