#version 450 core

in vec2 p;
in mat2 turn;
in dvec2 precise2;

uniform sampler1DArray rows;
uniform samplerCubeArray skies;
uniform sampler2DRect sheet;
uniform sampler2D pair[2];
uniform usampler2D stencil;

out vec2 turned;
out vec4 texels;
out float rest;

void main()
{
    turned = turn * p + vec2(precise2 - 1e9lf);
    texels = vec4(texelFetch(rows, ivec2(1, 2), 0).r, texture(skies, vec4(0, 1, 0, 1)).r, texture(sheet, vec2(2.5, 0.5)).r,
                  texture(pair[0], vec2(0.5)).r + texture(pair[1], vec2(0.5)).r);
    rest = float(texelFetch(stencil, ivec2(0), 0).r);
    gl_Position = vec4(0.0);
}
