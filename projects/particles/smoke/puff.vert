#version 450 core
#include <noise.glsl>

in vec3 position;
in vec3 velocity;
in float age;
in vec3 launch;

uniform mat4 ViewProjection;
uniform vec2 resolution;
uniform float delta;
uniform float lifetime;
uniform float wind = 0.14;        // @range(-0.5, 0.5)
uniform float firstSize = 10.0;   // @range(1, 100)  In pixels, in a window 512 high
uniform float lastSize = 200.0;   // @range(1, 255)

out vec3 newPosition;
out vec3 newVelocity;
out float newAge;
out float life;   // From 0 at birth to 1 at death
out float spin;

const vec3 chimney = vec3(-0.6, 0.0, 0.0);

subroutine void Job();
subroutine uniform Job job;   // @hidden

subroutine(Job) void update()
{
    float h = min(delta, 0.05);
    newAge = age + h;
    if (age <= 0.0 || newAge > lifetime) {
        newAge = newAge > lifetime ? newAge - lifetime : newAge;
        newVelocity = launch;
        newPosition = chimney + launch * max(newAge, 0.0);
    } else {
        newVelocity = velocity + vec3(wind, 0.0, 0.0) * h;
        newPosition = position + newVelocity * h;
    }
}

subroutine(Job) void draw()
{
    life = age / lifetime;
    vec3 chance = random3(uint(gl_VertexID));
    spin = 6.28318531 * chance.x + (chance.y - 0.5) * age;
    gl_Position = age > 0.0 ? ViewProjection * vec4(position, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);

    // Points are measured in pixels, so the window's height and the distance have to be allowed for by hand.
    float zoom = resolution.y / 512.0 * 4.0 / gl_Position.w;
    gl_PointSize = max(mix(firstSize, lastSize, life) * zoom, 1.0);
}

void main()
{
    job();
}
