#version 450 core
#include <noise.glsl>

layout(quads) in;

uniform mat4 model, MVP;
uniform float patchwork = 1.0;   // @range(0, 1)  Gives each patch a tint of its own

out vec3 surfacePosition;
out vec3 surfaceNormal;
out vec3 glaze;

// The four cubic Bernstein weights at t.
vec4 weights(float t)
{
    float s = 1.0 - t;
    return vec4(s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t);
}

// How fast each weight changes with t.
vec4 slopes(float t)
{
    float s = 1.0 - t;
    return 3.0 * vec4(-s * s, s * (s - 2.0 * t), t * (2.0 * s - t), t * t);
}

// The weighted sum of all sixteen control points.
vec3 blend(vec4 alongU, vec4 alongV)
{
    vec3 sum = vec3(0.0);
    for (int i = 0; i < 16; ++i)
        sum += gl_in[i].gl_Position.xyz * alongU[i % 4] * alongV[i / 4];
    return sum;
}

void main()
{
    vec3 point = blend(weights(gl_TessCoord.x), weights(gl_TessCoord.y));

    // Where a patch closes in a point one tangent vanishes, so the normal is taken just inside.
    vec2 uv = clamp(gl_TessCoord.xy, 0.001, 0.999);
    vec3 normal = cross(blend(slopes(uv.x), weights(uv.y)), blend(weights(uv.x), slopes(uv.y)));

    surfacePosition = vec3(model * vec4(point, 1.0));
    surfaceNormal = mat3(model) * normalize(normal);
    glaze = mix(vec3(0.1, 0.5, 0.38), vec3(0.8, 0.85, 0.65), patchwork * random(uint(gl_PrimitiveID)));
    gl_Position = MVP * vec4(point, 1.0);
}
