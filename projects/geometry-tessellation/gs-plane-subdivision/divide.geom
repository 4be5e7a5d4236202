#version 450 core

layout(triangles) in;
layout(triangle_strip, max_vertices = 80) out;   // Level n emits n * (n + 2) vertices.

uniform mat4 ViewProjection;
uniform float time;
uniform int level;
uniform float hills = 0.45;   // @range(0, 1)

out float height;

// The grid point `row` steps from the first corner, and `column` steps along that row.
void gridPoint(int row, int column)
{
    vec3 weights = vec3(level - row, row - column, column) / float(level);
    vec4 point = mat3x4(gl_in[0].gl_Position, gl_in[1].gl_Position, gl_in[2].gl_Position) * weights;

    height = cos(1.7 * point.x + 0.5 * time) * cos(1.5 * point.z + 0.6);
    point.y += hills * height;
    gl_Position = ViewProjection * point;
    EmitVertex();
}

void main()
{
    // Each strip zigzags between one row and the next, which has one point more.
    for (int row = 0; row < level; ++row) {
        for (int column = 0; column <= row; ++column) {
            gridPoint(row + 1, column);
            gridPoint(row, column);
        }
        gridPoint(row + 1, row + 1);
        EndPrimitive();
    }
}
