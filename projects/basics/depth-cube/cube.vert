#version 450 core

in vec3 position;
in vec2 uv;
in vec3 colour;

uniform mat4 model, view, projection;

out vec2 place;
out vec3 paint;

void main()
{
    place = uv;
    paint = colour;

    // x and y choose the pixel. z, divided by w, becomes the depth that is tested there.
    gl_Position = projection * view * model * vec4(position, 1.0);
}
