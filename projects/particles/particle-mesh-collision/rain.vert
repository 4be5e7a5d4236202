#version 450 core
#include <noise.glsl>

in vec3 oldPlace;
in vec3 oldSpeed;

uniform samplerBuffer corners;   // The scene's triangles, three texels each
uniform int triangleCount;
uniform mat4 ViewProjection;
uniform vec2 resolution;
uniform float delta;
uniform int frame;
uniform float gravity = 4.0;   // @range(0, 12)
uniform float bounce = 0.3;    // @range(0, 1)  The share of its head-on speed that a drop keeps

out vec3 place;   // Both are captured, side by side, for the next frame.
out vec3 speed;

// Whether the step from `start` passes through the front of triangle abc.
bool hits(vec3 start, vec3 stride, vec3 a, vec3 b, vec3 c, out vec3 normal)
{
    normal = cross(b - a, c - a);
    float before = dot(start - a, normal), after = before + dot(stride, normal);
    if (before < 0.0 || after >= 0.0)
        return false;
    vec3 p = start + stride * before / (before - after);
    return dot(cross(b - a, p - a), normal) >= 0.0 && dot(cross(c - b, p - b), normal) >= 0.0 &&
           dot(cross(a - c, p - c), normal) >= 0.0;
}

void main()
{
    float h = min(delta, 0.05);   // One slow frame must not become one huge step.
    speed = oldSpeed - vec3(0.0, gravity * h, 0.0);
    place = oldPlace + speed * h;

    for (int i = 0; i < 3 * triangleCount; i += 3) {
        vec3 normal;
        if (hits(oldPlace, place - oldPlace, texelFetch(corners, i).xyz, texelFetch(corners, i + 1).xyz,
                 texelFetch(corners, i + 2).xyz, normal)) {
            normal = normalize(normal);
            speed -= (1.0 + bounce) * dot(speed, normal) * normal;
            place = oldPlace;
            break;
        }
    }

    // A drop that has settled on the ground, or fallen past it, starts again from above.
    vec3 chance = random3(uint(gl_VertexID + 20011 * frame));
    bool spent = abs(speed.y) < 0.5 && place.y < -0.4;
    if (place.y < -1.0 || spent) {
        place = vec3(2.6 * chance.x - 1.3, 3.0 + chance.y, 2.6 * chance.z - 1.3);
        speed = vec3(0.0, -1.0, 0.0);
    }
    gl_Position = ViewProjection * vec4(place, 1.0);
    gl_PointSize = max(0.045 * resolution.y / gl_Position.w, 2.0);
}
