#version 450 core

in vec2 position;
in vec2 corner;   // from 0 to 1 across the tile

uniform mat4 model, projection;

// The same value twice, to be interpolated in two ways.
out vec2 atCentre;
centroid out vec2 atCentroid;

void main()
{
    atCentre = corner;
    atCentroid = corner;
    gl_Position = projection * model * vec4(position, 0.0, 1.0);
}
