#include <color.glsl>
#include <lighting.glsl>

uniform int lampCount = 10;   // @range(1, 32)

struct Lamp { vec3 position, colour; };
uniform Lamp lamps[32];

// The costly part, which deferred shading runs only once a pixel.
vec3 illuminate(vec3 position, vec3 normal, vec3 albedo)
{
    vec3 light = 0.25 * skyAmbient(normal);
    for (int i = 0; i < lampCount; ++i) {
        vec3 toLamp = lamps[i].position - position;
        float squared = dot(toLamp, toLamp);
        light += lamps[i].colour * lambert(normal, normalize(toLamp)) / (0.3 + squared * squared);
    }
    return linearToSrgb(toneMap(albedo * light));
}
