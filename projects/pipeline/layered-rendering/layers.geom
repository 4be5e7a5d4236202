#version 450 core

// One invocation for each layer.
layout(triangles, invocations = 16) in;
layout(triangle_strip, max_vertices = 3) out;

layout(std140) uniform Poses {
    mat4 poses[16];
};

uniform mat4 ViewProjection;

in vec3 position[];
in vec3 normal[];

layout(location = 0) out vec3 facing;

void main()
{
    mat4 pose = poses[gl_InvocationID];
    for (int i = 0; i < 3; ++i) {
        gl_Layer = gl_InvocationID;
        gl_Position = ViewProjection * pose * vec4(position[i], 1.0);
        facing = mat3(pose) * normal[i];
        EmitVertex();
    }
}
