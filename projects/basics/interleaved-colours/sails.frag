#version 450 core

in vec3 blended;

uniform int channel = 0;   // @enum(All, Red, Green, Blue)  Shows one channel alone, as grey

out vec4 fragColour;

void main()
{
    fragColour = vec4(channel == 0 ? blended : vec3(blended[channel - 1]), 1.0);
}
