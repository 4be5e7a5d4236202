#pragma once

// The counter's buffer again, now bound as a uniform block. The number never leaves the GPU.
layout(std140) uniform Area {
    uint pixels;
};

uniform vec2 resolution;
uniform float fullAt = 0.25;   // @range(0.05, 1)  The area that gives full brightness, in squares of the height

float brightness()
{
    return float(pixels) / (fullAt * resolution.y * resolution.y);
}
