#version 450 core

in vec3 VertexPosition;

uniform vec2 resolution;
uniform vec2 centre;
uniform float radius;

out vec2 local;

void main()
{
    local = VertexPosition.xy;
    gl_Position = vec4((centre + radius * local) * min(resolution.x, resolution.y) / resolution, 0.0, 1.0);
}
