#version 450 core

in vec3 velocity;   // At launch. There is no position attribute.
in float birth;

uniform mat4 ViewProjection;
uniform float clock;
uniform vec3 gravity = vec3(0.0, -4.0, 0.0);   // @range(-10, 10)
uniform float lifetime = 2.1;                  // @range(0.2, 2.5)  In seconds

out float life;   // From 0 at birth to 1 at death

void main()
{
    float age = clock - birth;
    life = age / lifetime;
    vec3 position = velocity * age + 0.5 * gravity * age * age;

    // A vertex shader cannot drop a vertex, but it can put it where it will be clipped.
    bool alive = life >= 0.0 && life < 1.0;
    gl_Position = alive ? ViewProjection * vec4(position, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}
