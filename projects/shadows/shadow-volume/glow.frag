#version 450 core

out vec4 colour;

// Added once for each face of a volume that can be seen.
void main()
{
    colour = vec4(0.02, 0.05, 0.09, 0.0);
}
