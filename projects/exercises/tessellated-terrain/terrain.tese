#version 450 core

layout(quads, equal_spacing) in;

in vec3 corner[];
out vec2 mapPoint;

uniform mat4 MVP;
uniform sampler2D heights;
uniform float relief;
uniform float sea;

void main() {
    float u = gl_TessCoord.x;
    float v = gl_TessCoord.y;

    // Your code goes here. For now, each patch is a small tile at its first corner.
    vec3 point = corner[0] + 0.3 * vec3(u, 0.0, -v);
    mapPoint = vec2(0.3);

    gl_Position = MVP * vec4(point, 1.0);
}
