#version 450 core

// The shader runs four times for each triangle.
layout(triangles, invocations = 4) in;
layout(triangle_strip, max_vertices = 3) out;

layout(std140) uniform Cameras {
    mat4 cameras[4];   // Projection times view
};

in vec3 position[];
in vec3 normal[];

out vec3 facing;

void main()
{
    for (int i = 0; i < 3; ++i) {
        gl_ViewportIndex = gl_InvocationID;   // Outputs are undefined after EmitVertex, so set it every time
        gl_Position = cameras[gl_InvocationID] * vec4(position[i], 1.0);
        facing = normal[i];
        EmitVertex();
    }
}
