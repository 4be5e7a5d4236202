#version 450 core

in vec3 position;

uniform mat4 ViewProjection;
uniform vec2 resolution;
uniform float dotSize;

void main()
{
    gl_Position = ViewProjection * vec4(position, 1.0);
    gl_PointSize = max(1.2 * dotSize * resolution.y / gl_Position.w, 1.0);
}
