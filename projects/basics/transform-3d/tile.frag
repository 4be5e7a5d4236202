#version 450 core

in vec2 place;   // where on the picture this pixel lies, from (0, 0) to (1, 1)

uniform sampler2D picture;

out vec4 fragColour;

void main()
{
    fragColour = vec4(texture(picture, place).rgb, 1.0);
}
