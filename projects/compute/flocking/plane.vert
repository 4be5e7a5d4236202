#version 450 core
#include <color.glsl>

in vec3 corner;     // For each vertex
in vec3 position;   // For each plane, straight from the simulation's buffer
in vec3 velocity;

uniform mat4 ViewProjection;
uniform float planeSize = 0.14;   // @range(0.01, 0.3)

out vec3 place;
out vec3 paper;

void main()
{
    // Point the nose along the velocity, and keep the wings level.
    vec3 forward = normalize(velocity);
    vec3 sideways = normalize(cross(vec3(0.001, 1.0, 0.0), forward));
    place = position + planeSize * (mat3(sideways, cross(forward, sideways), forward) * corner);

    paper = gl_InstanceID % 5 == 0 ? hsvToRgb(vec3(0.011 * float(gl_InstanceID % 4), 0.92, 1.0)) : vec3(0.95);
    gl_Position = ViewProjection * vec4(place, 1.0);
}
