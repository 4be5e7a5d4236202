#version 450 core

in float square;
out float root;

void main()
{
    root = sqrt(square);
}
