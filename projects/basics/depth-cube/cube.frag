#version 450 core

in vec2 place;
in vec3 paint;

uniform sampler2D panel;
uniform bool showDepth = false;   // Paint each fragment's depth: black at the near plane, white at the far one

out vec4 fragColour;

void main()
{
    vec3 painted = paint * texture(panel, place).rgb;
    fragColour = vec4(showDepth ? vec3(gl_FragCoord.z) : painted, 1.0);
}
