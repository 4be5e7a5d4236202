#version 450 core
#include <color.glsl>

in vec3 VertexPosition;
in vec3 VertexNormal;

uniform mat4 ViewProjection;
uniform float time;

out vec3 position;
out vec3 normal;
flat out vec3 albedo;
flat out uint instance;

void main()
{
    vec2 cell = vec2(gl_InstanceID % 15, gl_InstanceID / 15) - 7.0;
    float lift = 0.25 * sin(0.9 * length(cell) - time);

    position = VertexPosition + vec3(cell.x, lift, cell.y);
    normal = VertexNormal;
    albedo = hsvToRgb(vec3(0.06 * length(cell), 0.25, 0.9));
    instance = uint(gl_InstanceID);
    gl_Position = ViewProjection * vec4(position, 1.0);
}
