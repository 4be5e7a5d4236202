#version 450 core

flat in vec3 glass;
noperspective in vec3 edgeDistance;

uniform float lineWidth = 2.5;   // @range(0, 8)  In pixels

out vec4 colour;

void main()
{
    float nearest = min(edgeDistance.x, min(edgeDistance.y, edgeDistance.z));
    float line = clamp(0.5 * lineWidth + 0.5 - nearest, 0.0, min(lineWidth, 1.0));
    colour = vec4(mix(glass, vec3(0.06, 0.06, 0.08), line), 1.0);
}
