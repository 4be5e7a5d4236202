#version 450 core

layout(points) in;
layout(triangle_strip, max_vertices = 4) out;

in vec3 pointTint[];

uniform mat4 projection;
uniform float cardSize = 0.56;   // @range(0.05, 1.5)  In world units

out vec2 uv;
out vec3 petal;

void main()
{
    for (int i = 0; i < 4; ++i) {
        uv = vec2(i % 2, i / 2);
        petal = pointTint[0];
        vec4 corner = gl_in[0].gl_Position + vec4(cardSize * (uv - 0.5), 0.0, 0.0);
        gl_Position = projection * corner;
        EmitVertex();
    }
}
