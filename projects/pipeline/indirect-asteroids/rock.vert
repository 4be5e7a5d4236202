#version 450 core
#include <noise.glsl>

in vec3 corner;
in uint rock;   // Per instance. It starts at the command's base instance, which gl_InstanceID does not.

uniform mat4 model, ViewProjection;
uniform float time;
uniform float rockSize = 0.05;   // @range(0.01, 0.2)

out vec3 position;
flat out vec3 albedo;

mat2 turn(float angle) { return mat2(cos(angle), sin(angle), -sin(angle), cos(angle)); }

void main()
{
    // Everything about a rock follows from its number.
    vec3 chance = random3(rock);
    vec3 p = normalize(corner) * (0.7 + 0.6 * random3(ivec3(4.0 * corner) + int(rock)).x);
    p *= rockSize * (0.35 + 1.3 * pow(chance.x, 5.0));
    p.xy *= turn(6.0 * chance.y + time);
    p.yz *= turn(6.0 * chance.z);

    float orbit = 1.55 + 1.2 * fract(0.754878 * float(rock));
    float angle = 2.399963 * float(rock % 4181u) + 0.5 * time * pow(orbit, -1.5);
    p += vec3(orbit * sin(angle), 0.12 * (chance.y - 0.5), orbit * cos(angle));

    position = vec3(model * vec4(p, 1.0));
    albedo = mix(vec3(0.85, 0.55, 0.3), vec3(0.55, 0.65, 0.8), smoothstep(1.7, 2.7, orbit)) * (0.5 + 0.5 * chance.z);
    gl_Position = ViewProjection * vec4(position, 1.0);
}
