#version 450 core

in vec3 VertexPosition;

uniform float time;
uniform float ripple = 0.35;   // @range(0, 1.5)  How far the points swing to and fro

void main()
{
    float swing = ripple * sin(1.2 * length(VertexPosition) - 2.0 * time);
    gl_Position = vec4(VertexPosition + vec3(0.0, 0.0, swing), 1.0);   // In the world, not yet projected.
}
