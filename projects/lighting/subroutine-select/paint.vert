#version 450 core

in vec3 position;
in vec3 normal;

uniform mat4 modelView, projection;
uniform mat3 normalMatrix;
uniform vec3 glaze = vec3(0.5, 0.025, 0.04);   // @color  The colour of both teapots

out vec3 surfacePosition;   // in eye space
out vec3 surfaceNormal;
out vec3 albedo;

// Each stage has subroutines of its own. These choose the colour of a vertex.
subroutine vec3 Paint(vec3 p);
subroutine uniform Paint paint;

subroutine(Paint) vec3 plain(vec3 p)
{
    return glaze;
}

subroutine(Paint) vec3 dipped(vec3 p)
{
    return mix(vec3(0.55, 0.36, 0.2), glaze, smoothstep(-0.15, 0.1, p.y));
}

void main()
{
    albedo = paint(position);
    surfacePosition = (modelView * vec4(position, 1.0)).xyz;
    surfaceNormal = normalMatrix * normal;
    gl_Position = projection * vec4(surfacePosition, 1.0);
}
