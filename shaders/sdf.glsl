// Signed distances: negative inside a shape, positive outside. Each shape is centred on the origin.
#pragma once

// A disc.
float sdCircle(vec2 p, float radius)
{
    return length(p) - radius;
}

// A rectangle that reaches `halfSize` each way.
float sdBox(vec2 p, vec2 halfSize)
{
    vec2 beyond = abs(p) - halfSize;
    float deepest = max(beyond.x, beyond.y);
    return deepest < 0.0 ? deepest : length(max(beyond, 0.0));
}

// A line from `a` to `b`, with no thickness.
float sdSegment(vec2 p, vec2 a, vec2 b)
{
    float along = dot(p - a, b - a) / dot(b - a, b - a);
    return distance(p, mix(a, b, clamp(along, 0.0, 1.0)));
}

// A ball.
float sdSphere(vec3 p, float radius)
{
    return length(p) - radius;
}

// A box that reaches `halfSize` each way.
float sdBox(vec3 p, vec3 halfSize)
{
    vec3 beyond = abs(p) - halfSize;
    float deepest = max(beyond.x, max(beyond.y, beyond.z));
    return deepest < 0.0 ? deepest : length(max(beyond, 0.0));
}

// A ring round the y axis.
float sdTorus(vec3 p, float radius, float tube)
{
    return distance(vec2(length(p.xz), p.y), vec2(radius, 0.0)) - tube;
}

// The union of two shapes, with the crease between them filled in over about `width`.
float smoothUnion(float a, float b, float width)
{
    float overlap = max(width - abs(a - b), 0.0);
    return min(a, b) - overlap * overlap / (4.0 * width);
}
