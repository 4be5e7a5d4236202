#version 450 core

layout(triangles, invocations = 4) in;
layout(triangle_strip, max_vertices = 3) out;

layout(std140) uniform Poses {
    mat4 poses[4];
};

uniform mat4 ViewProjection;

in vec3 position[];
in vec3 normal[];

out vec3 facing;
flat out int pane;

void main()
{
    for (int i = 0; i < 3; ++i) {
        // One index chooses both the viewport and the scissor rectangle.
        gl_ViewportIndex = gl_InvocationID;
        pane = gl_InvocationID;
        facing = mat3(poses[gl_InvocationID]) * normal[i];
        gl_Position = ViewProjection * poses[gl_InvocationID] * vec4(position[i], 1.0);
        EmitVertex();
    }
}
