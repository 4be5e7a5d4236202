#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 position, normal;
in vec4 onSlide;

uniform sampler2D slide;
uniform vec3 albedo, projectorPosition, eye;
uniform float brightness = 1.2;     // @range(0, 3)
uniform float roomLight = 0.12;     // @range(0, 1)

out vec4 colour;

void main()
{
    // textureProj divides by the last component, which is the distance in front of the projector.
    vec3 thrown = textureProj(slide, onSlide).rgb;
    if (onSlide.w <= 0.0)
        thrown = vec3(0.0);

    vec3 n = normalize(normal);
    vec3 room = studioLight(albedo, n, normalize(vec3(0.6, 0.5, 0.6)), normalize(eye - position), 1.0);
    vec3 light = roomLight * room / (1.0 + 0.15 * dot(position, position))
               + brightness * thrown * albedo * lambert(n, normalize(projectorPosition - position));
    colour = vec4(linearToSrgb(light), 1.0);
}
