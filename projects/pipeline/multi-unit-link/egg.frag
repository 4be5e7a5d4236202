#version 450 core
#include <color.glsl>
#include <lighting.glsl>

// Only a promise. The linker finds the body in another file of this stage.
// `place` is longitude and latitude in radians; the result is negative where there is paint.
float pattern(vec2 place);

in vec3 onBall;
in vec3 normal;

uniform vec3 dye;

out vec4 colour;

void main()
{
    vec3 p = normalize(onBall);
    float paint = 1.0 - smoothstep(-0.03, 0.03, pattern(vec2(atan(p.x, p.z), asin(p.y))));
    vec3 albedo = mix(dye, vec3(0.95, 0.9, 0.8), paint);
    vec3 lit = studioLight(albedo, normalize(normal), normalize(vec3(-1, 1.5, 3)), vec3(0, 0, 1), 1.0);
    colour = vec4(linearToSrgb(lit + 0.1 * albedo), 1.0);
}
