#version 450 core
#include "inputs.glsl"

// The same sums with no functions, for comparison.
void main()
{
    vec3 p = (modelView * vec4(position, 1.0)).xyz;
    vec3 n = normalize(normalMatrix * normal);
    vec3 toLight = normalize(light.position - p);
    float facing = max(dot(n, toLight), 0.0);
    float gleam = facing > 0.0 ? pow(max(dot(reflect(-toLight, n), normalize(-p)), 0.0), material.shininess) : 0.0;

    radiance = terms.x * light.ambient * material.ambient
             + terms.y * light.colour * material.diffuse * facing
             + terms.z * light.colour * material.specular * gleam;
    gl_Position = projection * vec4(p, 1.0);
}
