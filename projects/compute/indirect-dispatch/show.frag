#version 450 core

uniform sampler2D canvas;
uniform bool showTiles = true;   // Marks the tiles that were shaded

out vec4 colour;

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 texel = texelFetch(canvas, pixel, 0);
    vec3 paint = mix(vec3(0.1, 0.11, 0.14), texel.rgb, texel.a);
    if (showTiles) {
        paint = max(paint, texel.a * vec3(0.2, 0.22, 0.42));
        paint *= any(equal(pixel % 16, ivec2(0))) ? 0.78 : 1.0;
    }
    colour = vec4(paint, 1.0);
}
