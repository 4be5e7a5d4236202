#version 450 core

layout(local_size_x = 64) in;

// Each step reads one pair of buffers and writes the other, so no mass sees a half-moved neighbour.
layout(std430) readonly buffer Position { vec4 positions[]; };
layout(std430) readonly buffer Velocity { vec4 velocities[]; };
layout(std430) writeonly buffer NewPosition { vec4 newPositions[]; };
layout(std430) writeonly buffer NewVelocity { vec4 newVelocities[]; };

uniform int side;
uniform float rest;
uniform float stiffness = 30000.0;   // @range(2000, 200000) @log
uniform float damping = 0.8;         // @range(0, 5)
uniform float wind = 2.0;            // @range(0, 10)

const float stepLength = 1.0 / 1200.0;

void main()
{
    int index = int(gl_GlobalInvocationID.x);
    if (index >= side * side)
        return;
    ivec2 cell = ivec2(index % side, index / side);
    vec3 here = positions[index].xyz;
    vec3 velocity = velocities[index].xyz;

    // Gravity, a breeze and friction; then each spring pulls in proportion to its stretch.
    vec3 force = vec3(0.0, -9.8, wind * sin(4.0 * here.x + 3.0 * here.y)) - damping * velocity;
    for (int y = max(cell.y - 1, 0); y <= min(cell.y + 1, side - 1); ++y) {
        for (int x = max(cell.x - 1, 0); x <= min(cell.x + 1, side - 1); ++x) {
            vec3 spring = positions[y * side + x].xyz - here;
            float relaxed = rest * distance(vec2(x, y), vec2(cell));
            if (relaxed > 0.0)
                force += stiffness * (length(spring) - relaxed) * normalize(spring);
        }
    }

    bool pinned = cell.y == 0 && cell.x % ((side - 1) / 4) == 0;
    velocity = pinned ? vec3(0.0) : velocity + stepLength * force;
    newVelocities[index] = vec4(velocity, 0.0);
    newPositions[index] = vec4(here + stepLength * velocity, 1.0);
}
