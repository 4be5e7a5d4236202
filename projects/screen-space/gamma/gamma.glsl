uniform float gamma = 2.2;   // @range(1, 3)  The power that the monitor raises stored values to
uniform float split = 0.5;   // @range(0, 1)  Left of this, light is stored with no correction
uniform vec2 resolution;

// The monitor will raise the value to the power gamma, so take that root first.
vec4 encode(vec3 light)
{
    bool corrected = gl_FragCoord.x >= split * resolution.x;
    return vec4(corrected ? pow(light, vec3(1.0 / gamma)) : light, 1.0);
}
