#version 450 core
#include <sdf.glsl>

in vec2 uv;

uniform sampler2D picture;
uniform bool outline = true;        // Marks the square from 0 to 1

out vec4 colour;

void main()
{
    // The same line serves all four panels. Wrapping is the sampler's work, not the shader's.
    colour = texture(picture, uv);

    float fromEdge = abs(sdBox(uv - 0.5, vec2(0.5))) / max(fwidth(uv.x), 1e-6);
    if (outline)
        colour = mix(vec4(1.0), colour, smoothstep(0.5, 1.5, fromEdge));
}
