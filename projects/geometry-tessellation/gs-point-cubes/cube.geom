#version 450 core
#include <color.glsl>

layout(points) in;
layout(triangle_strip, max_vertices = 24) out;

uniform mat4 ViewProjection;
uniform float side = 0.84;   // @range(0.1, 1.2)

out vec3 position;
out vec3 normal;
out vec3 albedo;

// One square, facing along cross(across, up).
void face(vec3 across, vec3 up)
{
    vec3 centre = gl_in[0].gl_Position.xyz;
    for (int i = 0; i < 4; ++i) {
        vec2 corner = vec2(i % 2, i / 2) - 0.5;
        normal = cross(across, up);
        position = centre + side * (0.5 * normal + corner.x * across + corner.y * up);
        albedo = hsvToRgb(vec3(0.985 - 0.02 * centre.y, 0.93, 0.9));
        gl_Position = ViewProjection * vec4(position, 1.0);
        EmitVertex();
    }
    EndPrimitive();
}

void main()
{
    const mat3 axes = mat3(1.0);
    for (int i = 0; i < 3; ++i) {
        face(axes[i], axes[(i + 1) % 3]);
        face(axes[(i + 1) % 3], axes[i]);   // Swapping the two gives the opposite face.
    }
}
