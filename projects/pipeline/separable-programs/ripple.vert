#version 450 core

// Linked alone, a stage has to spell out its whole interface, even the built-in part.
out gl_PerVertex { vec4 gl_Position; };
layout(location = 0) out vec3 normal;   // The next stage finds these by location, not by name
layout(location = 1) out float latitude;

layout(location = 0) in vec3 VertexPosition;

uniform mat4 MVP;
uniform mat3 NormalMatrix;
uniform float time;
uniform float frequency;   // This stage's own

void main()
{
    // Raise waves on a unit sphere, and tilt the normal to match their slope.
    vec3 p = VertexPosition;
    float phase = frequency * p.y - 2.0 * time, radius = 1.0 + 0.06 * sin(phase);
    normal = NormalMatrix * (radius * p - 0.06 * frequency * cos(phase) * (vec3(0.0, 1.0, 0.0) - p.y * p));
    latitude = p.y;
    gl_Position = MVP * vec4(radius * p, 1.0);
}
