#version 450 core
#include <noise.glsl>

in vec3 oldPlace;
in vec3 oldSpeed;

uniform samplerBuffer corners;
uniform int triangleCount;
uniform mat4 ViewProjection;
uniform vec2 resolution;
uniform float delta;
uniform int frame;
uniform float gravity = 4.0;   // @range(0, 12)
uniform float bounce = 0.8;    // @range(0, 1)  The share of its speed that a drop keeps

out vec3 place;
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
    speed = oldSpeed - vec3(0.0, gravity * delta, 0.0);
    place = oldPlace + speed * delta;

    for (int i = 0; i < 3 * triangleCount; i += 3) {
        vec3 normal;
        if (hits(oldPlace, place - oldPlace, texelFetch(corners, i).xyz, texelFetch(corners, i + 1).xyz,
                 texelFetch(corners, i + 2).xyz, normal)) {
            speed = bounce * reflect(speed, normalize(normal));
            place = oldPlace;
            break;
        }
    }

    vec3 chance = random3(uint(gl_VertexID + 20011 * frame));
    bool spent = length(speed) < 0.6 && place.y < -0.4;
    if (place.y < -2.0 || spent) {
        place = vec3(1.6 * chance.x - 0.8, 2.5 + chance.y, 1.6 * chance.z - 0.8);
        speed = vec3(0.0, -1.0, 0.0);
    }
    gl_Position = ViewProjection * vec4(place, 1.0);
    gl_PointSize = max(0.06 * resolution.y / gl_Position.w, 2.0);
}
