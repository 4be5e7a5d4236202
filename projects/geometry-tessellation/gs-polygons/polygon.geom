#version 450 core

layout(points) in;
layout(line_strip, max_vertices = 65) out;   // Room for 64 sides: the first corner is emitted twice.

in Point {
    vec3 tint;
    int sides;
    int ring;
} point[];

uniform mat4 ViewProjection;
uniform float time;
uniform float radius = 0.46;   // @range(0.05, 1)
uniform float shrink = 0.92;   // @range(0.6, 1)  The size of each ring beside the one before
uniform float twist = 0.09;    // @range(-0.4, 0.4)  The turn from one ring to the next

out vec3 tint;

void main()
{
    int sides = clamp(point[0].sides, 3, 64);
    float reach = radius * pow(shrink, float(point[0].ring));
    float turn = twist * float(point[0].ring) * cos(0.5 * time);

    for (int corner = 0; corner <= sides; ++corner) {
        float angle = turn + 6.28318531 * float(corner) / float(sides);
        tint = point[0].tint;   // EmitVertex leaves every output undefined, so set it each time.
        gl_Position = ViewProjection * (gl_in[0].gl_Position + reach * vec4(cos(angle), sin(angle), 0.0, 0.0));
        EmitVertex();
    }
    EndPrimitive();
}
