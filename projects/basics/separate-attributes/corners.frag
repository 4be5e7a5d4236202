#version 450 core

in vec3 blended;   // a weighted mean of the three corners' values

uniform int steps = 0;   // @range(0, 16)  Rounds the blend up to this many levels; 0 leaves it smooth

layout(location = 0) out vec4 fragColour;   // output 0 goes to the first colour target

void main()
{
    vec3 shown = steps > 0 ? ceil(blended * float(steps)) / float(steps) : blended;
    fragColour = vec4(shown, 1.0);
}
