#version 450 core

in vec2 uv;

uniform sampler2D octaves;
uniform float row = 0.4;        // @range(0, 1)  Where the graph cuts through the texture
uniform bool graph = true;
uniform float aspect;
uniform vec2 resolution;

out vec4 colour;

void main()
{
    // One panel for each channel, in reading order.
    int channel = int(uv.x > 0.5) + 2 * int(uv.y < 0.5);
    vec2 inPanel = fract(2.0 * uv), crop = min(vec2(aspect, 1.0 / aspect), 1.0);
    vec3 shown = vec3(texture(octaves, inPanel * crop)[channel]);

    // The values along one row, drawn above and below that row.
    float height = row + 0.7 * (texture(octaves, vec2(inPanel.x, row) * crop)[channel] - 0.5) - inPanel.y;
    float line = 1.0 - smoothstep(0.6, 1.6, abs(height) / length(vec2(dFdx(height), dFdy(height))));
    if (graph) {
        float filled = float(height * (inPanel.y - row) > 0.0);
        shown = mix(shown, vec3(1.0, 0.72, 0.2), max(line, 0.3 * filled));
    }

    bool margin = any(lessThan(min(inPanel, 1.0 - inPanel) * resolution, vec2(6.0)));
    colour = vec4(margin ? vec3(0.1, 0.11, 0.14) : shown, 1.0);
}
