#version 450 core

out vec4 colour;

uniform sampler2D scene;
uniform float gain;
uniform int show;

float brightness(ivec2 texel) {
    // Your code goes here: read the scene.
    return 0.5;
}

vec2 gradient(ivec2 texel) {
    // Your code goes here: apply the two kernels.
    return vec2(0.0);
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
