#version 450 core
#include <color.glsl>

uniform sampler2DMS scene;   // no filtering: it can only be read sample by sample
uniform int zoom;
uniform int rule = 1;        // @enum(Average first, Tone map first, Brightest, First sample, Mark edges)
uniform float split = 0.5;   // @range(0, 1)  Left of this is the plain average, as a blit would give
uniform vec2 resolution;

out vec4 colour;

void main()
{
    ivec2 texel = min(ivec2(gl_FragCoord.xy) / zoom, textureSize(scene) - 1);
    int count = textureSamples(scene);

    vec3 first = texelFetch(scene, texel, 0).rgb;
    vec3 average = vec3(0.0), averageMapped = vec3(0.0), brightest = first;
    bool differ = false;
    for (int i = 0; i < count; ++i) {
        vec3 light = texelFetch(scene, texel, i).rgb;
        average += light / float(count);
        averageMapped += toneMap(light) / float(count);
        brightest = max(brightest, light);
        differ = differ || light != first;
    }

    vec3 results[5] = {
        toneMap(average),
        averageMapped,
        toneMap(brightest),
        toneMap(first),
        differ ? vec3(1.0, 0.05, 0.3) : 0.1 * toneMap(first),
    };
    colour = vec4(linearToSrgb(results[gl_FragCoord.x < split * resolution.x ? 0 : rule]), 1.0);
}
