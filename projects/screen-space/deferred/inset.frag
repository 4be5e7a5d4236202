#version 450 core

in vec2 uv;

uniform sampler2D image;
uniform vec2 scaleAndBias;   // @hidden  Brings the stored values into 0..1

out vec4 colour;

void main()
{
    colour = vec4(texture(image, uv).rgb * scaleAndBias.x + scaleAndBias.y, 1.0);
}
