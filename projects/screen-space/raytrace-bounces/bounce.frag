#version 450 core
#include <lighting.glsl>
#include "scene.glsl"

uniform sampler2D origins, directions, weights;   // the rays that the last round left

layout(location = 0) out vec4 light;           // added to the total by blending
layout(location = 1) out vec4 nextOrigin;      // these three describe the mirrored ray
layout(location = 2) out vec4 nextDirection;
layout(location = 3) out vec4 nextWeight;
layout(location = 4) out vec4 lastLight;       // these two are only there to be looked at
layout(location = 5) out vec4 lastNormal;

void main()
{
    light = nextOrigin = nextDirection = nextWeight = lastLight = lastNormal = vec4(0.0);

    // The weight is the share of this ray's light that survives the mirrors on its way to the eye.
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 weight = texelFetch(weights, pixel, 0).rgb;
    if (weight == vec3(0.0))
        return;
    vec3 origin = texelFetch(origins, pixel, 0).xyz, direction = normalize(texelFetch(directions, pixel, 0).xyz);

    vec3 normal;
    float reach = hitRoom(origin, direction, normal);
    int sphere = hitSphere(origin, direction, reach);
    vec3 position = origin + reach * direction;
    vec4 surface = vec4(wallColour(position, normal), 0.0);
    if (sphere >= 0) {
        normal = normalize(position - spheres[sphere].ball.xyz);
        surface = spheres[sphere].surface;
    }
    position += 0.002 * normal;   // so that the next rays do not hit this very surface

    vec3 matte = surface.rgb * (1.0 - surface.a), seen = 0.18 * matte;
    for (int i = 0; i < lamps.length(); ++i) {
        vec3 toLamp = normalize(lamps[i].position - position);
        float gap = distance(lamps[i].position, position);
        if (hitSphere(position, toLamp, gap) < 0) {
            float glint = sphere < 0 ? 0.0 : 6.0 * blinnPhong(normal, toLamp, -direction, 600.0);
            seen += lamps[i].colour * (matte * lambert(normal, toLamp) + glint) / (4.0 + gap * gap);
        }
    }

    light = lastLight = vec4(weight * seen, 0.0);
    lastNormal = vec4(normal, 1.0);
    nextOrigin = vec4(position, 1.0);
    nextDirection = vec4(reflect(direction, normal), 0.0);
    nextWeight = vec4(weight * surface.rgb * surface.a, 0.0);
}
