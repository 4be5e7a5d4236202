// Colour spaces and tone mapping. Light adds up in linear values; a screen wants sRGB.
#pragma once

// Linear light to the values that a screen or an 8-bit image holds.
vec3 linearToSrgb(vec3 linear)
{
    linear = clamp(linear, 0.0, 1.0);
    return mix(12.92 * linear, 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, linear));
}

// The inverse of linearToSrgb.
vec3 srgbToLinear(vec3 encoded)
{
    return mix(encoded / 12.92, pow((max(encoded, 0.0) + 0.055) / 1.055, vec3(2.4)), step(0.04045, encoded));
}

// How bright a linear colour looks.
float luminance(vec3 linear)
{
    return dot(linear, vec3(0.2126, 0.7152, 0.0722));
}

// Hue, saturation and value, each from 0 to 1, to red, green and blue.
vec3 hsvToRgb(vec3 hsv)
{
    vec3 fromPrimary = abs(fract(hsv.x - vec3(0.0, 1.0, 2.0) / 3.0 + 0.5) - 0.5);
    return hsv.z * mix(vec3(1.0), clamp(2.0 - 6.0 * fromPrimary, 0.0, 1.0), hsv.y);
}

// Squeezes any amount of light into 0..1, leaving dark values nearly as they are.
vec3 toneMap(vec3 linear)
{
    return 1.0 - exp(-linear);
}

// A ramp from night blue through magenta and orange to pale yellow, for t from 0 to 1, in sRGB.
vec3 heatRamp(float t)
{
    vec3 colour = mix(vec3(0.03, 0.04, 0.16), vec3(0.55, 0.13, 0.5), smoothstep(0.0, 0.4, t));
    colour = mix(colour, vec3(0.98, 0.5, 0.2), smoothstep(0.3, 0.75, t));
    return mix(colour, vec3(1.0, 0.97, 0.75), smoothstep(0.65, 1.0, t));
}
