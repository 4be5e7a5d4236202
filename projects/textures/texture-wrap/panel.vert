#version 450 core

in vec2 VertexPosition;             // -1 to 1

uniform mat4 model;
uniform float aspect;
uniform vec2 centre = vec2(0.5);    // @pad @range(-2, 3)  The texture coordinate in the middle of each panel
uniform float reach = 1.25;         // @range(0, 4)  How far it runs from there; 0.5 is just the picture

out vec2 uv;

void main()
{
    // The panel's shape is made up for here, so that texels stay square in any window.
    uv = centre + reach * VertexPosition * vec2(aspect, 1.0);
    gl_Position = model * vec4(VertexPosition, 0.0, 1.0);
}
