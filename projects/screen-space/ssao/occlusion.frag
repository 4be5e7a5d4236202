#version 450 core

in vec2 uv;

uniform sampler2D surfaces;
uniform mat4 projection;
uniform float radius = 0.5;    // @range(0.05, 2) @log  How far to look, in the scene's units
uniform int probeCount = 16;   // @range(4, 256)

layout(std140) uniform Kernel { vec4 points[256], turns[256]; };

out float openness;

void main()
{
    vec4 surface = texture(surfaces, uv);
    openness = 1.0;
    if (surface.w == 0.0)
        return;

    // Undo the perspective to find this pixel's place in view space.
    vec2 lens = vec2(projection[0][0], projection[1][1]);
    vec3 position = surface.w * vec3((2.0 * uv - 1.0) / lens, -1.0);

    // Stand the half ball on the surface. Its turn repeats every 4 x 4 pixels, which the blur then averages.
    ivec2 cell = ivec2(gl_FragCoord.xy) & 3;
    vec3 tangent = normalize(cross(surface.xyz, turns[4 * cell.y + cell.x].xyz));
    mat3 frame = mat3(tangent, cross(surface.xyz, tangent), surface.xyz);

    for (int i = 0; i < probeCount; ++i) {
        vec3 probe = position + radius * frame * points[i].xyz;
        float seenDepth = textureLod(surfaces, 0.5 + 0.5 * lens * probe.xy / -probe.z, 0.0).w;

        // The probe is buried if something lies in front of it, unless that is far in front.
        float cover = -probe.z - seenDepth;
        if (cover > 0.02)
            openness -= (1.0 - smoothstep(radius, 2.5 * radius, cover)) / float(probeCount);
    }
}
