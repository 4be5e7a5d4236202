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

    vec3 point = mix(mix(corner[0], corner[1], u), mix(corner[3], corner[2], u), v);
    mapPoint = 0.5 + 0.5 * point.xz;
    point.y = relief * max(textureLod(heights, mapPoint, 0.0).r - sea, 0.0);

    gl_Position = MVP * vec4(point, 1.0);
}
