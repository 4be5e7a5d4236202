#version 450 core

layout(local_size_x = 256) in;

layout(std430) buffer Position { vec4 positions[]; };
layout(std430) buffer Velocity { vec4 velocities[]; };

uniform vec3 attractors[2];
uniform float delta;
uniform float pull = 0.6;         // @range(0, 4)
uniform float softening = 0.15;   // @range(0, 1)  Within about this distance the pull stops growing
uniform float drag = 0.03;        // @range(0, 2)

void main()
{
    uint me = gl_GlobalInvocationID.x;
    if (me >= positions.length())
        return;   // The last work group overhangs the buffer.

    vec3 position = positions[me].xyz;
    vec3 velocity = velocities[me].xyz;

    // A vector over its squared length: the direction, with a strength of 1 / distance.
    vec3 acceleration = -drag * velocity;
    for (int i = 0; i < 2; ++i) {
        vec3 towards = attractors[i] - position;
        acceleration += pull * towards / (dot(towards, towards) + softening * softening);
    }

    // Move by the mean of the old and new velocities. No speck reads another, so both can be overwritten.
    float h = min(delta, 0.05);
    vec3 newVelocity = velocity + acceleration * h;
    positions[me].xyz = position + 0.5 * (velocity + newVelocity) * h;
    velocities[me].xyz = newVelocity;
}
