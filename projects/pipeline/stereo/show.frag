#version 450 core

in vec2 uv;

uniform sampler2DArray eyes;   // Layer 0 is the left eye, and layer 1 the right
uniform int display;

out vec4 colour;

void main()
{
    if (display == 2) {
        // For red and cyan glasses: each eye's brightness goes into the channels that its filter lets through.
        float left = dot(texture(eyes, vec3(uv, 0.0)).rgb, vec3(0.3, 0.55, 0.15));
        float right = dot(texture(eyes, vec3(uv, 1.0)).rgb, vec3(0.3, 0.55, 0.15));
        colour = vec4(left, right, right, 1.0);
    } else {
        bool rightEye = (uv.x > 0.5) != (display == 1);
        colour = texture(eyes, vec3(fract(2.0 * uv.x), uv.y, float(rightEye)));
    }
}
