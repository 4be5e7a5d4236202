#version 450 core

in vec2 uv;

out vec4 fragColour;

void main()
{
    // This asks to cover the whole screen. The stencil test decides how much of it arrives.
    fragColour = vec4(mix(vec3(1.0, 0.8, 0.55), vec3(0.25, 0.6, 0.95), smoothstep(0.1, 0.9, uv.y)), 1.0);
}
