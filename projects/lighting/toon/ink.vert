#version 450 core

in vec3 position;
in vec3 normal;

uniform mat4 modelView, projection;
uniform mat3 normalMatrix;
uniform float thickness = 0.025;   // @range(0, 0.1)  The width of the outline

void main()
{
    // Swell the object along its normals. With front faces culled, only a rim of it shows.
    vec3 swollen = (modelView * vec4(position, 1.0)).xyz + thickness * normalize(normalMatrix * normal);
    gl_Position = projection * vec4(swollen, 1.0);
}
