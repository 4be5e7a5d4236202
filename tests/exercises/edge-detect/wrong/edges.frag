#version 450 core
// Mistake: the texel is clamped to the size, which is one beyond the last texel.

out vec4 colour;

uniform sampler2D scene;
uniform float gain;
uniform int show;

float brightness(ivec2 texel) {
    texel = clamp(texel, ivec2(0), textureSize(scene, 0));
    return dot(texelFetch(scene, texel, 0).rgb, vec3(0.2126, 0.7152, 0.0722));
}

vec2 gradient(ivec2 texel) {
    vec2 sum = vec2(0.0);
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            sum += vec2(x * (2 - abs(y)), y * (2 - abs(x))) * brightness(texel + ivec2(x, y));
        }
    }
    return sum;
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec2 slope = gradient(texel);

    vec3 wash = mix(texelFetch(scene, texel, 0).rgb, vec3(1.0, 0.97, 0.9), 0.3);
    vec3 shown = mix(wash, vec3(0.1, 0.11, 0.2), min(gain * length(slope), 1.0));
    if (show == 1) shown = vec3(brightness(texel));
    if (show == 2) shown = vec3(0.5 + 0.5 * slope.x);
    if (show == 3) shown = vec3(0.5 + 0.5 * slope.y);
    colour = vec4(shown, 1.0);
}
