#version 450 core

in vec2 position;
in vec3 colour;

uniform mat4 transform;   // its first three columns say where the x, y and z axes end up
uniform float aspect;

out vec3 blended;

void main()
{
    blended = colour;

    // The matrix goes on the left of the vector.
    vec4 turned = transform * vec4(position, 0.0, 1.0);

    // Allow for the viewport's shape after turning, or the triangle would warp as it goes round.
    gl_Position = vec4(turned.x / aspect, turned.yzw);
}
