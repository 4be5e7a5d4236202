#version 450 core
#include <color.glsl>

uniform sampler2D image;

out vec4 colour;

void main()
{
    colour = texelFetch(image, ivec2(gl_FragCoord.xy), 0);
#ifdef ENCODE
    colour.rgb = linearToSrgb(colour.rgb);
#endif
}
