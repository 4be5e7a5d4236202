#version 450 core

// Shows the picture above a row of bars for each channel.

in vec2 uv;
out vec4 colour;

struct Bin {
    uint red, green, blue;
};

layout(std430) readonly buffer Histogram {
    Bin bins[];
};

uniform sampler2D photo;
uniform int binCount;

const vec3 inks[3] = vec3[](vec3(0.96, 0.4, 0.42), vec3(0.45, 0.82, 0.55), vec3(0.42, 0.6, 1.0));

uint countOf(int bin, int channel) {
    return uvec3(bins[bin].red, bins[bin].green, bins[bin].blue)[channel];
}

void main() {
    colour = vec4(0.1, 0.11, 0.14, 1.0);
    vec2 p = (uv - 0.04) / 0.92;
    if (min(p.x, p.y) < 0.0 || max(p.x, p.y) >= 1.0) return;

    if (p.y >= 0.48) {
        colour = textureLod(photo, vec2(p.x, (p.y - 0.48) / 0.52), 0.0);
        return;
    }

    // Each row is scaled to its fullest bin.
    int used = clamp(binCount, 1, bins.length());
    vec2 place = vec2(p.x * float(used), p.y / 0.16);
    int channel = max(2 - int(place.y), 0);
    uint fullest = 1u;
    for (int k = 0; k < used; ++k) fullest = max(fullest, countOf(k, channel));

    float top = 0.04 + 0.8 * float(countOf(min(int(place.x), used - 1), channel)) / float(fullest);
    if (abs(fract(place.x) - 0.5) < 0.4 && fract(place.y) < top) colour.rgb = inks[channel];
}
