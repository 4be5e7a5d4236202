#version 450 core

in vec2 uv;

uniform sampler2DArray faces;   // The cube map's memory, seen as six layers

out vec4 colour;

void main()
{
    // The faces of a cube map are stored top row first.
    vec2 inside = vec2(fract(6.0 * uv.x), 1.0 - uv.y);
    bool border = any(greaterThan(abs(inside - 0.5), vec2(0.48)));
    colour = border ? vec4(0.1, 0.11, 0.14, 1.0) : textureLod(faces, vec3(inside, floor(6.0 * uv.x)), 0.0);
}
