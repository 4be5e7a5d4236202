#version 450 core
#include <color.glsl>

in vec2 atCentre;              // taken at the middle of the pixel, even if that is off the tile
centroid in vec2 atCentroid;   // taken at a place that the tile covers

uniform bool useCentroid;   // @hidden

out vec4 colour;

void main()
{
    vec2 uv = useCentroid ? atCentroid : atCentre;

    // No point of the tile has a coordinate outside 0..1. Raise the alarm if one turns up.
    bool outside = any(greaterThan(abs(uv - 0.5), vec2(0.501)));
    vec3 paint = vec3(0.0, mix(0.08, 0.6, uv.x), mix(0.35, 1.0, uv.y));
    colour = vec4(outside ? vec3(3.0, 1.2, 0.0) : paint, 1.0);
}
