#version 450 core

in float life;

uniform sampler2D glow;

out vec4 colour;

void main()
{
    // White hot at first, then yellow, then red.
    vec3 ember = vec3(1.0 - life * life * life, 0.7 - 0.65 * life, 0.3 * pow(1.0 - min(life, 1.0), 3.0));
    colour = vec4(ember * texture(glow, gl_PointCoord).r, 0.0);
}
