#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 normal;
noperspective in vec3 edgeDistance;

struct Light {
    vec3 direction;   // @direction @default(vec3(-0.4, 0.7, 0.6))  In eye space
    float strength;   // @range(0, 2) @default(1)
};

uniform Light light;
uniform vec3 albedo = vec3(0.02, 0.22, 0.5);   // @color
uniform vec3 ink = vec3(0.65, 0.9, 1.0);       // @color
uniform float lineWidth = 1.2;                 // @range(0, 8)  In pixels

out vec4 colour;

void main()
{
    vec3 lit = studioLight(albedo, normalize(normal), normalize(light.direction), vec3(0, 0, 1), light.strength);

    // Each triangle draws its own half of a line, fading out over one pixel.
    float nearest = min(edgeDistance.x, min(edgeDistance.y, edgeDistance.z));
    float line = clamp(0.5 * lineWidth + 0.5 - nearest, 0.0, min(lineWidth, 1.0));
    colour = vec4(linearToSrgb(mix(lit, ink, line)), 1.0);
}
