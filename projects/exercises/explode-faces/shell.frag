#version 450 core

in vec3 faceNormal;
out vec4 colour;

uniform bool lit;

void main() {
    float light = lit ? 0.5 + 0.5 * dot(faceNormal, normalize(vec3(-0.6, 0.7, 0.4))) : 0.7;
    vec3 outside = mix(vec3(0.14, 0.14, 0.4), vec3(0.55, 0.85, 0.95), light * light);
    colour = vec4(gl_FrontFacing ? outside : vec3(0.55, 0.2, 0.16), 1.0);
}
