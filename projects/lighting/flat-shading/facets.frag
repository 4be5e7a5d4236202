#version 450 core
#include <color.glsl>

flat in vec3 facetRadiance;       // from the provoking vertex alone
smooth in vec3 blendedRadiance;   // from all three; `smooth` is the default

uniform float smoothness = 0.0;   // @range(0, 1)  Fades from flat shading to smooth

out vec4 fragColour;

void main()
{
    fragColour = vec4(linearToSrgb(mix(facetRadiance, blendedRadiance, smoothness)), 1.0);
}
