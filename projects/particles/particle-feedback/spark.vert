#version 450 core

in vec3 position;
in vec3 velocity;
in float age;
in vec3 launch;

uniform mat4 ViewProjection;
uniform float delta;
uniform float lifetime;
uniform vec3 gravity = vec3(0.0, -6.0, 0.0);   // @range(-10, 10)
uniform float bounce = 0.45;                   // @range(0, 1)

out vec3 newPosition;   // These three are captured, each in its own buffer.
out vec3 newVelocity;
out float newAge;
out float life;         // From 0 at birth to 1 at death

subroutine void Job();
subroutine uniform Job job;   // @hidden

subroutine(Job) void update()
{
    float h = min(delta, 0.05);   // One slow frame must not become one huge step.
    newAge = age + h;
    newPosition = position;
    newVelocity = velocity;

    if (age <= 0.0 || newAge > lifetime) {
        // Start at the nozzle. Keeping the left-over time stops the sparks from bunching up.
        newAge = newAge > lifetime ? newAge - lifetime : newAge;
        newVelocity = launch;
        newPosition = launch * max(newAge, 0.0);
    } else {
        newVelocity += gravity * h;
        newPosition += newVelocity * h;
        if (newPosition.y < 0.0) {
            newPosition.y = 0.0;
            newVelocity *= vec3(0.6, -bounce, 0.6);
        }
    }
}

subroutine(Job) void draw()
{
    life = age / lifetime;
    gl_Position = age > 0.0 ? ViewProjection * vec4(position, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}

void main()
{
    job();
}
