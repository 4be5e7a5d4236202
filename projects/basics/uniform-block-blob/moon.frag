#version 450 core

in vec2 place;

// These four live side by side in a buffer. std140 fixes their byte offsets at 0, 16, 32 and 36.
layout(std140, binding = 0) uniform Moon {
    vec4 innerColour;    // @color  The disc
    vec4 outerColour;    // @color  What the rim fades to; alpha 0 lets the sky through
    float innerRadius;   // @range(0, 0.5)  Where the fade begins
    float outerRadius;   // @range(0, 0.5)  Where the fade ends
};

out vec4 fragColour;

void main()
{
    float radius = distance(place, vec2(0.5));

    // smoothstep needs its second edge to lie beyond its first.
    float fade = smoothstep(innerRadius, max(outerRadius, innerRadius + 0.001), radius);
    fragColour = mix(innerColour, outerColour, fade);
}
