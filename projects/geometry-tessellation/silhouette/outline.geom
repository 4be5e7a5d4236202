#version 450 core

// Vertices 0, 2 and 4 are the triangle. Vertices 1, 3 and 5 are the far corners of its neighbours.
layout(triangles_adjacency) in;
layout(triangle_strip, max_vertices = 15) out;

in vec3 vertexNormal[];

uniform float aspect;
uniform float inkWidth = 0.016;   // @range(0, 0.06)  The window is 2 high

out vec3 normal;
flat out int isInk;   // A bool cannot pass between stages.

// Where a vertex is on the screen, with the same scale across and up.
vec2 onScreen(int i)
{
    return gl_in[i].gl_Position.xy / gl_in[i].gl_Position.w * vec2(aspect, 1.0);
}

bool facesEye(int a, int b, int c)
{
    return determinant(mat2(onScreen(b) - onScreen(a), onScreen(c) - onScreen(a))) > 0.0;
}

void emit(int i, vec2 shift, int ink)
{
    normal = vertexNormal[i];
    isInk = ink;
    gl_Position = gl_in[i].gl_Position;
    gl_Position.xy += shift / vec2(aspect, 1.0) * gl_Position.w;
    EmitVertex();
}

// A thin quad on the outer side of an edge, a little too long so that it meets the next one.
void stroke(int from, int to)
{
    vec2 along = inkWidth * normalize(onScreen(to) - onScreen(from));
    vec2 outwards = vec2(along.y, -along.x);
    emit(from, vec2(0.0), 1);
    emit(from, outwards - 0.5 * along, 1);
    emit(to, vec2(0.0), 1);
    emit(to, outwards + 0.5 * along, 1);
    EndPrimitive();
}

void main()
{
    if (facesEye(0, 2, 4)) {
        for (int i = 0; i < 6; i += 2) {
            if (!facesEye(i, i + 1, (i + 2) % 6))
                stroke(i, (i + 2) % 6);
        }
    }
    for (int i = 0; i < 6; i += 2)
        emit(i, vec2(0.0), 0);
}
