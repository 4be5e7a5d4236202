#version 450 core

uniform vec2 resolution;
uniform float zoom = 1.0;      // @range(0.25, 50) @log
uniform vec2 centre;           // @range(-1, 1) @pad
uniform float stride = 1.0;    // @range(0.5, 1.5)  1 is Newton's own step

out vec4 result;   // Where the point ended up, and after how many steps

// Complex arithmetic.
vec2 times(vec2 a, vec2 b) { return vec2(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x); }
vec2 over(vec2 a, vec2 b) { return times(a, vec2(b.x, -b.y)) / max(dot(b, b), 1e-30); }
vec2 squared(vec2 a) { return times(a, a); }

// One step of Newton's method towards a solution of z^5 = 1.
void improve(inout vec2 z, inout float steps)
{
    vec2 fourth = squared(squared(z));
    vec2 miss = times(fourth, z) - vec2(1.0, 0.0);
    steps += min(length(miss), 1.0);
    z = clamp(z - stride * over(miss, 5.0 * fourth), -100.0, 100.0);
}

// A loop would be short. These macros write every step out instead, to give the compiler real work.
#define TWICE(code) code code
#define THRICE(code) code code code
#define EIGHT_TIMES(code) TWICE(TWICE(TWICE(code)))

void main()
{
    vec2 z = centre + (2.0 * gl_FragCoord.xy - resolution) / min(resolution.x, resolution.y) * 1.4 / zoom;
    float steps = 0.0;
    EIGHT_TIMES(THRICE(TWICE(TWICE(improve(z, steps);))))
    result = vec4(z, steps, 1.0);
}
