#version 450 core

in vec2 uv;

uniform sampler2D day, night;   // Two samplers, so two texture units
uniform float time, aspect;
uniform float fade = 0.5;       // @range(0, 1)  From day to night
uniform float sweep = 1.0;      // @range(0, 1)  How much the factor varies with place and time
uniform float shore = 0.3;      // @range(0, 0.5)  The height of the lake
uniform float ripple = 0.03;    // @range(0, 0.15)

out vec4 colour;

void main()
{
    // The pictures are twice as wide as they are tall, and stand on the shore.
    vec2 place = vec2(0.5 * aspect * (uv.x - 0.5), uv.y - shore) / (1.0 - shore) + vec2(0.5, 0.0);
    float brightness = 1.0;
    if (place.y < 0.0) {
        // The lake reads the same pictures upside down, pushed sideways by a wave.
        place.y = -place.y;
        place.x += ripple * place.y * sin(60.0 * log(place.y + 0.1) - 2.0 * time);
        brightness = 0.75;
    }

    float factor = clamp(fade + sweep * (2.0 * (0.5 - place.x) + sin(0.4 * time)), 0.0, 1.0);
    vec3 byDay = texture(day, place).rgb;
    vec3 byNight = texture(night, vec2(place.x, 1.0 - place.y)).rgb;    // This one was loaded top row first.
    colour = vec4(brightness * mix(byDay, byNight, factor), 1.0);
}
