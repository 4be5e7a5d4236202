#version 450 core
#include <color.glsl>
#include <lighting.glsl>

in vec3 worldPosition, worldNormal;

struct Material {
    vec3 colour;    // @color
    float gloss;    // @range(0, 2)
};

uniform Material clay = Material(vec3(0.8, 0.77, 0.7), 0.0);
uniform Material paints[3] = Material[](
    Material(vec3(0.95, 0.6, 0.02), 0.8),
    Material(vec3(0.01, 0.2, 0.65), 0.8),
    Material(vec3(0.8, 0.02, 0.07), 0.8));

uniform sampler3D flecks;
uniform float threshold = 0.68;     // @range(0.3, 1)  Noise above this is painted
uniform float fineness = 0.6;       // @range(0.1, 3) @log
uniform vec3 eye;

out vec4 colour;

void main()
{
    Material surface = clay;
    for (int i = 0; i < 3; ++i) {
        // Each coat reads another part of the texture, at a finer scale, and covers the coats before it.
        float value = texture(flecks, fineness * (1.0 + 0.4 * float(i)) * worldPosition + 0.37 * float(i)).b;
        float painted = clamp((value - threshold) / max(fwidth(value), 1e-4), 0.0, 1.0);    // An edge one pixel wide
        surface.colour = mix(surface.colour, paints[i].colour, painted);
        surface.gloss = mix(surface.gloss, paints[i].gloss, painted);
    }

    vec3 normal = normalize(worldNormal), toLight = normalize(vec3(-0.4, 0.7, 0.6));
    vec3 light = surface.colour * (skyAmbient(normal) + 0.9 * lambert(normal, toLight))
               + surface.gloss * blinnPhong(normal, toLight, normalize(eye - worldPosition), 60.0);
    colour = vec4(linearToSrgb(light), 1.0);
}
