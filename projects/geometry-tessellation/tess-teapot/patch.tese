#version 450 core

layout(quads) in;

uniform mat4 model, MVP;

out vec3 surfacePosition;
out vec3 surfaceNormal;

// The four cubic Bernstein weights at t, and their slopes.
vec4 weights(float t) { float s = 1.0 - t; return vec4(s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t); }
vec4 slopes(float t) { float s = 1.0 - t; return 3.0 * vec4(-s * s, s * (s - 2.0 * t), t * (2.0 * s - t), t * t); }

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
    gl_Position = MVP * vec4(point, 1.0);
}
