#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D image;
uniform int effect = 4;   // @enum(Original, Negative, Grey, Sepia, All four)

out vec4 colour;

void main()
{
    vec3 original = texture(image, uv).rgb;
    vec3 negative = 1.0 - original;
    vec3 grey = vec3(luminance(original));   // green counts for most, blue for least
    vec3 sepia = pow(grey, vec3(0.7, 0.95, 1.35));

    // "All four" gives a quarter of the screen to each.
    int quarter = int(uv.x > 0.5) + 2 * int(uv.y > 0.55);
    vec3 results[4] = { original, negative, grey, sepia };
    colour = vec4(results[effect < 4 ? effect : quarter], 1.0);
}
