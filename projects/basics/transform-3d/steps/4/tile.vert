#version 450 core

in vec3 position;
in vec2 uv;

uniform mat4 model;        // where the object stands in the world
uniform mat4 view;         // the world as measured from the camera, which looks along -z

out vec2 place;

void main()
{
    vec4 inWorld = model * vec4(position, 1.0);
    vec4 inEye = view * inWorld;

    // The depth goes into w. OpenGL then divides by w, so far things shrink.
    gl_Position = vec4(inEye.xy, 0.0, -inEye.z / 2.0);
    place = uv;
}
