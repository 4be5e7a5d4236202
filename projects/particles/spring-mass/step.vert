#version 450 core

in vec4 position;
in vec3 velocity;
in ivec4 neighbours;   // Left, right, above and below; -1 for none

uniform samplerBuffer knots;   // The buffer that `position` comes from
uniform float time;
uniform float rest;
uniform float stiffness = 30000.0;   // @range(2000, 200000) @log
uniform float damping = 1.5;         // @range(0, 30)
uniform float gravity = 4.0;         // @range(0, 20)
uniform float wind = 14.0;           // @range(0, 40)

out vec4 newPosition;
out vec3 newVelocity;

const float stepLength = 1.0 / 960.0;

void main()
{
    // A narrow gust wanders over the net.
    vec2 fromGust = position.xy - vec2(0.6 * sin(1.3 * time - 1.0), -0.2 + 0.3 * cos(0.9 * time));
    float gust = wind * (exp(-7.0 * dot(fromGust, fromGust)) - 0.08);
    vec3 force = vec3(0.0, -gravity, gust) - damping * velocity;

    for (int i = 0; i < 4; ++i) {
        if (neighbours[i] >= 0) {
            vec3 spring = texelFetch(knots, neighbours[i]).xyz - position.xyz;
            force += stiffness * (length(spring) - rest) * normalize(spring);
        }
    }

    bool pinned = neighbours[2] < 0;
    newVelocity = pinned ? vec3(0.0) : velocity + stepLength * force;
    newPosition = position + vec4(stepLength * newVelocity, 0.0);
}
