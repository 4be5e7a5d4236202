#version 450 core

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;

in vec3 worldPosition[];
out vec3 faceNormal;

uniform mat4 viewProjection;
uniform float push;
uniform float shrink;

void main() {
    // Your code goes here: find the triangle's normal and its centre.
    vec3 normal = vec3(0.0, 1.0, 0.0);

    for (int k = 0; k < 3; ++k) {
        vec3 moved = worldPosition[k];      // And here: shrink, then push.
        faceNormal = normal;
        gl_Position = viewProjection * vec4(moved, 1.0);
        EmitVertex();
    }
    EndPrimitive();
}
