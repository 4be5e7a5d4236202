#version 450 core

layout(quads) in;

uniform mat4 model, MVP;
uniform float nearLevel, farLevel;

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
    float detail = smoothstep(0.0, max(nearLevel, farLevel), gl_TessLevelInner[0]);
    glaze = mix(vec3(0.05, 0.3, 0.95), vec3(1.0, 0.62, 0.15), detail * detail);
    gl_Position = MVP * vec4(point, 1.0);
}
