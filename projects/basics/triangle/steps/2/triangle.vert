#version 450 core

// Runs once for each corner. Its job is to say where that corner lands.

in vec2 position;   // one row of the buffer `corners`

void main()
{
    // The picture spans -1 to 1 both ways, with y pointing up. A flat shape needs only z = 0 and w = 1.
    gl_Position = vec4(2.0 * position, 0.0, 1.0);
}
