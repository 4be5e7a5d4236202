#version 450 core

in vec3 position;
in vec3 normal;   // the direction that the surface faces

uniform mat4 modelView, projection;
uniform mat3 normalMatrix;    // does for normals what modelView does for positions
uniform vec3 lightPosition;   // in eye space

uniform vec3 intensity = vec3(1.0, 0.97, 0.9);       // @color  The light that the lamp sends out
uniform vec3 reflectivity = vec3(0.85, 0.3, 0.15);   // @color  The share of it that the surface sends back

out vec3 radiance;

void main()
{
    // Everything must be in the same space before it is compared. Here that is eye space.
    vec3 p = (modelView * vec4(position, 1.0)).xyz;
    vec3 n = normalize(normalMatrix * normal);
    vec3 toLight = normalize(lightPosition - p);

    // The dot product of two unit vectors is the cosine of the angle between them.
    float facing = max(dot(n, toLight), 0.0);

    radiance = intensity * reflectivity * facing;
    gl_Position = projection * vec4(p, 1.0);
}
