#version 450 core

in vec2 uv;

uniform sampler2D scene, edges;
uniform float threshold = 0.2;   // @range(0.02, 0.9)  The weakest edge that is drawn
uniform float wipe = 0.46;       // @range(0, 1)  How much of the original to show
uniform bool showTiles = true;

out vec4 colour;

void main()
{
    bool join = showTiles && any(equal(ivec2(gl_FragCoord.xy) % 25, ivec2(0)));
    vec3 paper = join ? vec3(0.1, 0.24, 0.45) : vec3(0.05, 0.15, 0.34);
    float line = smoothstep(0.6 * threshold, 1.4 * threshold, texture(edges, uv).r);
    colour = vec4(uv.x < wipe ? texture(scene, uv).rgb : mix(paper, vec3(0.9, 0.97, 1.0), line), 1.0);
}
