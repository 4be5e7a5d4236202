#version 450 core

layout(local_size_x = 64) in;

struct Plane {
    vec3 position;   // A vec3 is aligned to 16 bytes, so the struct takes 32.
    vec3 velocity;
};

layout(std430) readonly buffer Before { Plane before[]; };
layout(std430) writeonly buffer After { Plane after[]; };

uniform vec3 goal;
uniform float delta;
uniform float sight = 0.55;        // @range(0.1, 2)  How far a plane can see
uniform float separation = 0.22;   // @range(0, 1)  Keep clear of the neighbours
uniform float alignment = 1.5;     // @range(0, 6)  Fly the way that they fly
uniform float cohesion = 0.6;      // @range(0, 6)  Head for their middle
uniform float eagerness = 1.6;     // @range(0, 6)  Head for the goal

shared Plane batch[64];

void main()
{
    // Spare invocations may not leave early: all of a group must reach each barrier.
    int count = before.length(), index = int(gl_GlobalInvocationID.x);
    Plane me = before[min(index, count - 1)];

    vec3 away = vec3(0.0), heading = vec3(0.0), middle = vec3(0.0);
    float seen = 0.0;
    for (int first = 0; first < count; first += 64) {
        // Each invocation fetches one plane, and then all of them look at all 64.
        batch[gl_LocalInvocationID.x] = before[min(first + int(gl_LocalInvocationID.x), count - 1)];
        barrier();
        for (int i = 0; i < min(64, count - first); ++i) {
            vec3 offset = batch[i].position - me.position;
            float squared = dot(offset, offset);
            if (squared < sight * sight && first + i != index) {
                away -= offset / (squared + 0.001);
                heading += batch[i].velocity - me.velocity;
                middle += offset;
                seen += 1.0;
            }
        }
        barrier();
    }

    vec3 toGoal = goal - me.position;
    vec3 steering = separation * away + (alignment * heading + cohesion * middle) / max(seen, 1.0)
                  + eagerness * toGoal / max(length(toGoal), 0.001);

    // A plane can neither hover nor go as fast as it likes.
    float h = min(delta, 0.05);
    vec3 velocity = me.velocity + steering * h;
    float speed = max(length(velocity), 1e-6);
    velocity *= clamp(speed, 0.6, 1.6) / speed;
    if (index < count)
        after[index] = Plane(me.position + velocity * h, velocity);
}
