#version 450 core

layout(quads, equal_spacing, ccw) in;

uniform mat4 MVP;

out vec2 patchCoord;

void main()
{
    patchCoord = gl_TessCoord.xy;
    vec4 bottom = mix(gl_in[0].gl_Position, gl_in[1].gl_Position, patchCoord.x);
    vec4 top = mix(gl_in[3].gl_Position, gl_in[2].gl_Position, patchCoord.x);
    gl_Position = MVP * mix(bottom, top, patchCoord.y);
}
