#version 450 core

layout(isolines) in;

uniform mat4 MVP;

out float strand;

void main()
{
    float t = gl_TessCoord.x;   // How far along the line
    strand = gl_TessCoord.y;    // Which line: 0 for the first, rising towards 1

    // Later strands have their handles pulled in towards the ends, which straightens them.
    vec4 a = gl_in[0].gl_Position, d = gl_in[3].gl_Position;
    vec4 b = mix(gl_in[1].gl_Position, a, strand);
    vec4 c = mix(gl_in[2].gl_Position, d, strand);

    float s = 1.0 - t;
    vec4 weights = vec4(s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t);
    gl_Position = MVP * (mat4(a, b, c, d) * weights);
}
