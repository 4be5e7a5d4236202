#version 450 core

in vec2 corner;
in vec3 paint;

uniform mat4 model;
uniform vec2 resolution;
uniform float whiten;

out vec3 tint;

void main()
{
    tint = mix(paint, vec3(1.0), whiten);
    vec2 p = (model * vec4(corner, 0.0, 1.0)).xy;
    gl_Position = vec4(p * min(resolution.x, resolution.y) / resolution, 0.0, 1.0);
}
