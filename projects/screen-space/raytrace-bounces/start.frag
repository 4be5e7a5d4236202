#version 450 core

in vec2 ndc;

uniform vec3 eye;
uniform mat4 InverseViewProjection;

layout(location = 0) out vec4 light;
layout(location = 1) out vec4 origin;
layout(location = 2) out vec4 direction;
layout(location = 3) out vec4 weight;

void main()
{
    vec4 ahead = InverseViewProjection * vec4(ndc, 0.0, 1.0);
    light = vec4(0.0);
    origin = vec4(eye, 1.0);
    direction = vec4(normalize(ahead.xyz / ahead.w - eye), 0.0);
    weight = vec4(1.0);
}
