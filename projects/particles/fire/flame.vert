#version 450 core

in vec3 position;
in vec3 velocity;
in float age;
in vec3 launch;

uniform mat4 ViewProjection;
uniform vec2 resolution;
uniform float delta;
uniform float lifetime;
uniform float buoyancy = 1.1;      // @range(0, 4)  How hard hot air is pushed upwards
uniform float spriteSize = 70.0;   // @range(4, 120)  In pixels, in a window 512 high

out vec3 newPosition;
out vec3 newVelocity;
out float newAge;
out float life;   // From 0 at birth to 1 at death

subroutine void Job();
subroutine uniform Job job;   // @hidden

subroutine(Job) void update()
{
    float h = min(delta, 0.05);
    newAge = age + h;
    if (age <= 0.0 || newAge > lifetime) {
        // Born again at the same place along the strip, so x needs no buffer of its own.
        newAge = newAge > lifetime ? newAge - lifetime : newAge;
        newVelocity = launch;
        newPosition = vec3(position.x, 0.0, 0.0) + launch * max(newAge, 0.0);
    } else {
        newVelocity = velocity + buoyancy * launch * h;
        newPosition = position + newVelocity * h;
    }
}

subroutine(Job) void draw()
{
    life = age / lifetime;
    gl_Position = age > 0.0 ? ViewProjection * vec4(position, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
    gl_PointSize = max(spriteSize * (1.0 - 0.5 * life) * resolution.y / 512.0 * 5.8 / gl_Position.w, 1.0);
}

void main()
{
    job();
}
