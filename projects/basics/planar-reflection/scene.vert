#version 450 core

in vec3 position;
in vec2 uv;
in vec3 normal;

uniform mat4 model, viewProjection;

out vec2 place;
out float shade;

void main()
{
    // A mirror image is lit as the real object is, so turn a mirrored normal the right way up again.
    vec3 facing = normalize(mat3(model) * normal);
    facing.y *= sign(determinant(mat3(model)));

    // Just enough shading to tell the faces apart.
    shade = 0.25 + 1.1 * max(dot(facing, normalize(vec3(-0.5, 0.8, 0.6))), 0.0);
    place = uv;
    gl_Position = viewProjection * model * vec4(position, 1.0);
}
