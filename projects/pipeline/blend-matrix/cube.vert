#version 450 core

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 model;
uniform vec2 resolution;

flat out float shade;

void main()
{
    shade = dot(abs(VertexNormal), vec3(0.7, 1.0, 0.45));   // The top face has the source colour itself
    vec2 p = (model * vec4(VertexPosition, 1.0)).xy / 10.0;
    gl_Position = vec4(p * min(resolution.x, resolution.y) / resolution, 0.0, 1.0);
}
