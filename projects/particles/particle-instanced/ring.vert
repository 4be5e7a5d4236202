#version 450 core
#include <color.glsl>
#include <noise.glsl>

in vec3 VertexPosition;   // These two change with each vertex...
in vec3 VertexNormal;
in vec3 velocity;         // ...and these two only with each instance.
in float birth;

uniform mat4 ViewProjection;
uniform float time;
uniform float gravity = 3.0;     // @range(0, 8)
uniform float ringSize = 0.09;   // @range(0.01, 0.3)
uniform float tumble = 3.0;      // @range(0, 12)  Radians per second

out vec3 position;
out vec3 normal;
out vec3 albedo;

const float lifetime = 2.5;

// Turns v about a unit axis.
vec3 turn(vec3 v, vec3 axis, float angle)
{
    return mix(dot(v, axis) * axis, v, cos(angle)) + sin(angle) * cross(axis, v);
}

void main()
{
    float life = fract(time / lifetime - birth);
    float age = life * lifetime;
    vec3 centre = velocity * age - vec3(0.0, 0.5 * gravity * age * age, 0.0);

    // Solid things cannot fade without being sorted, so they grow and shrink instead.
    float size = ringSize * smoothstep(0.0, 0.15, life) * (1.0 - smoothstep(0.8, 1.0, life));
    vec3 chance = random3(uint(gl_InstanceID));
    vec3 axis = normalize(chance - 0.5);

    position = centre + size * turn(VertexPosition, axis, tumble * age);
    normal = turn(VertexNormal, axis, tumble * age);
    albedo = hsvToRgb(vec3(floor(6.0 * random(uint(gl_InstanceID))) / 6.0 - 0.07, 0.85, 0.95));
    gl_Position = ViewProjection * vec4(position, 1.0);
}
