#version 450 core

in float life;

uniform sampler2D wisp;
uniform vec3 flame = vec3(0.6, 0.24, 0.045);   // @color  The light of one young sprite
uniform float flicker = 0.18;                  // @range(0, 0.4)

out vec4 colour;

void main()
{
    // Bending the lookup makes each tongue writhe as it ages.
    vec2 uv = gl_PointCoord;
    uv.x += flicker * life * sin(7.0 * uv.y + 14.0 * life);

    // Blue dies first and red last, as in a cooling ember.
    vec3 cooling = pow(vec3(clamp(1.0 - life, 0.0, 1.0)), vec3(0.8, 1.6, 3.0));
    colour = vec4(flame * cooling * smoothstep(0.0, 0.06, life) * texture(wisp, uv).r, 0.0);
}
