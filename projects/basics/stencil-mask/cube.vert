#version 450 core

in vec3 position;
in vec3 normal;
in vec2 uv;

uniform mat4 mvp;   // projection * view * model, multiplied in advance

out vec3 paint;
out vec2 place;

void main()
{
    // One colour for each pair of opposite faces.
    paint = mat3(0.9, 0.25, 0.3,  1.0, 0.95, 0.85,  0.15, 0.25, 0.55) * abs(normal);
    place = uv;
    gl_Position = mvp * vec4(position, 1.0);
}
