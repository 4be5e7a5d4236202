#version 450 core

in vec2 uv;

uniform sampler2D clouds;                           // Red holds one octave, green two, blue three, alpha four.
uniform vec3 skyColour = vec3(0.16, 0.42, 0.82);    // @color
uniform vec3 cloudColour = vec3(1.0, 0.98, 0.95);   // @color
uniform float cover = 0.44;                         // @range(0, 1)
uniform float softness = 0.17;                      // @range(0.01, 0.5)
uniform int octaves = 4;                            // @range(1, 4)
uniform float wisps = 0.2;                          // @range(0, 0.6)  A second, finer reading
uniform float haze = 0.8;                           // @range(0, 1)
uniform float time, aspect;

out vec4 colour;

void main()
{
    // Where the line of sight meets a flat ceiling. Lower in the window is further away.
    vec2 place = 0.55 * vec2(aspect * (uv.x - 0.5), 2.2) / (uv.y + 0.45) + time * vec2(0.01, 0.015);

    float density = texture(clouds, place)[octaves - 1];
    density += wisps * (texture(clouds, 5.3 * place + 0.02 * time)[octaves - 1] - 0.5);

    // Raw noise is grey mush. A soft threshold parts it into cloud and clear air.
    float amount = smoothstep(-softness, softness, density - (1.0 - cover));
    amount = mix(amount, 0.8, haze * pow(1.0 - uv.y, 3.0));
    colour = vec4(mix(skyColour, cloudColour, amount), 1.0);
}
