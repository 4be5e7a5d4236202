#version 450 core

// The shader does not know how these are stored: they are unpacked on the way in.
in vec3 place;
in vec3 facing;
in vec3 glaze;
in uint band;   // A true integer, never turned into a float

uniform mat4 model, ViewProjection;

out vec3 position;
out vec3 normal;
out vec3 albedo;
flat out uint ring;

void main()
{
    position = vec3(model * vec4(place, 1.0));
    normal = mat3(model) * facing;
    albedo = glaze;
    ring = band;
    gl_Position = ViewProjection * vec4(position, 1.0);
}
