#version 450 core
#include <color.glsl>

in vec2 uv;

uniform sampler2D original, bptc, rgtc;     // Compressed or not, it is all the same to a shader.
uniform float zoom = 1.0;                   // @range(1, 16) @log
uniform vec2 centre = vec2(0.5);            // @pad @range(0, 1)
uniform float errorGain = 8.0;              // @range(1, 40) @log
uniform bool showBlocks = false;
uniform float aspect;

out vec4 colour;

void main()
{
    bvec2 far = greaterThan(uv, vec2(0.5));
    vec2 square = 2.0 * (uv - 0.5) * max(vec2(aspect, 1.0 / aspect), 1.0);     // Four panels between -1 and 1
    vec2 place = centre + (fract(square) - 0.5) / zoom;

    vec3 exact = texture(original, place).rgb;
    vec3 inColour = texture(bptc, place).rgb;
    vec3 inGrey = texture(rgtc, place).rrr;
    vec3 error = heatRamp(errorGain * distance(exact, inColour));
    vec3 shown = far.y ? (far.x ? inColour : exact) : (far.x ? error : inGrey);

    ivec2 block = ivec2(floor(place * vec2(textureSize(bptc, 0)) / 4.0));
    if (showBlocks && ((block.x + block.y) & 1) == 0)
        shown = mix(shown, vec3(0.5), 0.25);

    bool margin = any(greaterThan(abs(abs(square) - 0.5), vec2(0.488)))
               || any(greaterThan(abs(place - 0.5), vec2(0.5)));
    colour = vec4(margin ? vec3(0.1, 0.11, 0.14) : shown, 1.0);
}
