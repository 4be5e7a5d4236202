#version 450 core

in vec3 paint;
in vec2 place;

out vec4 fragColour;

void main()
{
    // Darken the rim of each face. Nothing here knows about the window.
    vec2 fromMiddle = abs(place - 0.5);
    float rim = smoothstep(0.44, 0.45, max(fromMiddle.x, fromMiddle.y));
    fragColour = vec4(paint * (1.0 - 0.3 * rim), 1.0);
}
