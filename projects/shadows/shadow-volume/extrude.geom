#version 450 core

// Vertices 0, 2 and 4 are the triangle; 1, 3 and 5 are the far corners of its neighbours.
layout(triangles_adjacency) in;
layout(triangle_strip, max_vertices = 18) out;

in vec3 position[];

uniform mat4 ViewProjection;
uniform vec3 lamp;

bool facesLamp(int a, int b, int c)
{
    return dot(cross(position[b] - position[a], position[c] - position[a]), lamp - position[a]) > 0.0;
}

// Slightly behind the surface, so that a lit face does not shadow itself.
void emitNear(int i)
{
    gl_Position = ViewProjection * vec4(position[i] + 0.004 * normalize(position[i] - lamp), 1.0);
    EmitVertex();
}

// w = 0 is the point at infinity in that direction.
void emitFar(int i)
{
    gl_Position = ViewProjection * vec4(position[i] - lamp, 0.0);
    EmitVertex();
}

void main()
{
    if (!facesLamp(0, 2, 4))
        return;

    // An edge between a lit and an unlit triangle is on the outline: stretch it into a wall.
    for (int a = 0; a < 6; a += 2) {
        int b = (a + 2) % 6;
        if (!facesLamp(a, a + 1, b)) {
            emitNear(a); emitFar(a); emitNear(b); emitFar(b);
            EndPrimitive();
        }
    }

    // Two lids close the volume.
    emitNear(0); emitNear(2); emitNear(4);
    EndPrimitive();
    emitFar(0); emitFar(4); emitFar(2);
}
