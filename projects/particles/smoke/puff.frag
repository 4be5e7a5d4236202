#version 450 core

in float life;
in float spin;

uniform sampler2D cloud;
uniform float density = 0.8;        // @range(0, 1)
uniform bool showSquares = false;   // Shows the whole of each sprite

out vec4 colour;

void main()
{
    // A point cannot be turned, but its texture can.
    vec2 offset = gl_PointCoord - 0.5;
    vec2 uv = mat2(cos(spin), sin(spin), -sin(spin), cos(spin)) * offset + 0.5;
    float thinning = (1.0 - life) * (1.0 - 0.5 * life);
    float alpha = density * thinning * texture(cloud, uv).r;

    // The low sun catches the lower right of each puff.
    vec3 shade = mix(vec3(0.5, 0.5, 0.64), vec3(1.0, 0.9, 0.82), smoothstep(-0.3, 0.25, offset.x + 0.5 * offset.y));
    colour = vec4(shade, showSquares ? max(alpha, 0.15) : alpha);
}
