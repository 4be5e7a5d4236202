#version 450 core

layout(quads, equal_spacing) in;

in vec3 corner[];
out vec2 mapPoint;

uniform mat4 MVP;
uniform sampler2D heights;
uniform float relief;
uniform float sea;

void main() {
    vec2 far = gl_TessCoord.xy, near = 1.0 - far;
    vec2 ground = near.x * near.y * corner[0].xz + far.x * near.y * corner[1].xz
                + far.x * far.y * corner[2].xz + near.x * far.y * corner[3].xz;
    mapPoint = (ground + 1.0) / 2.0;
    float height = texture(heights, mapPoint).x;
    gl_Position = MVP * vec4(ground.x, height > sea ? (height - sea) * relief : 0.0, ground.y, 1.0);
}
