#version 450 core

out vec4 colour;

uniform sampler2D scene;
uniform float gain;
uniform int show;

float brightness(ivec2 at) {
    vec4 c = texelFetch(scene, max(min(at, textureSize(scene, 0) - ivec2(1)), 0), 0);
    return 0.2126 * c.r + 0.7152 * c.g + 0.0722 * c.b;
}

float smoothed(ivec2 at, ivec2 side) {
    return brightness(at - side) + 2.0 * brightness(at) + brightness(at + side);
}

vec2 gradient(ivec2 at) {
    const ivec2 east = ivec2(1, 0), north = ivec2(0, 1);
    return vec2(smoothed(at + east, north) - smoothed(at - east, north),
                smoothed(at + north, east) - smoothed(at - north, east));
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
