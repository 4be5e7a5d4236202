#version 450 core

// No buffer stands behind these two: each holds one constant for the whole draw.
in vec2 offset;
in vec3 colour;

uniform float radius = 0.18;   // @range(0.02, 0.6)  From the middle of the triangle to a corner
uniform float aspect;

out vec3 paint;

void main()
{
    // gl_VertexID counts 0, 1, 2. That is enough to put each corner a third of the way round a circle.
    float angle = radians(90.0 + 120.0 * float(gl_VertexID));
    vec2 position = offset + radius * vec2(cos(angle), sin(angle));

    paint = colour;
    gl_Position = vec4(position.x / aspect, position.y, 0.0, 1.0);
}
