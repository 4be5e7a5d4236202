#version 450 core
#include "inputs.glsl"

// `out` parameters are copied back to the caller, which is how a function gives more than one result.
void toEyeSpace(out vec3 p, out vec3 n)
{
    p = (modelView * vec4(position, 1.0)).xyz;
    n = normalize(normalMatrix * normal);
}

// Structs can be passed like any other value.
vec3 ambientTerm(Light source, Material surface)
{
    return source.ambient * surface.ambient;
}

vec3 diffuseTerm(Light source, Material surface, vec3 p, vec3 n)
{
    return source.colour * surface.diffuse * max(dot(n, normalize(source.position - p)), 0.0);
}

vec3 specularTerm(Light source, Material surface, vec3 p, vec3 n)
{
    vec3 toLight = normalize(source.position - p);
    if (dot(n, toLight) <= 0.0)
        return vec3(0.0);

    float alignment = max(dot(reflect(-toLight, n), normalize(-p)), 0.0);
    return source.colour * surface.specular * pow(alignment, surface.shininess);
}

void main()
{
    vec3 p, n;
    toEyeSpace(p, n);

    radiance = terms.x * ambientTerm(light, material)
             + terms.y * diffuseTerm(light, material, p, n)
             + terms.z * specularTerm(light, material, p, n);
    gl_Position = projection * vec4(p, 1.0);
}
