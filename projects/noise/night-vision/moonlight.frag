#version 450 core
#include <lighting.glsl>

in vec3 worldPosition, worldNormal;

uniform vec3 albedo, eye;

out vec4 colour;

void main()
{
    // Linear light, and very little of it. Mist takes over in the distance.
    vec3 light = studioLight(albedo, normalize(worldNormal), normalize(vec3(-0.6, 0.6, 0.5)),
                             normalize(eye - worldPosition), 1.0);
    float mist = smoothstep(4.0, 30.0, distance(eye, worldPosition));
    colour = vec4(mix(vec3(0.025, 0.032, 0.05) * light, vec3(0.0005, 0.0007, 0.0015), mist), 1.0);
}
