#version 450 core

in vec3 position;
in vec2 uv;

uniform mat4 model;        // where the object stands in the world

out vec2 place;

void main()
{
    vec4 inWorld = model * vec4(position, 1.0);

    gl_Position = vec4(inWorld.xy, 0.0, 2.0);
    place = uv;
}
