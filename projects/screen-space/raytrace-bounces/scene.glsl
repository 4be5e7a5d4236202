struct Sphere {
    vec4 ball;      // centre and radius
    vec4 surface;   // colour, and the share of it that is mirrored
};
struct Lamp { vec3 position, colour; };

layout(std140) uniform Spheres { Sphere spheres[128]; };
layout(std140) uniform Lamps { Lamp lamps[2]; };
uniform int sphereCount;

const vec3 roomLow = vec3(-3.5, 0.0, -3.0), roomHigh = vec3(3.5, 5.0, 7.0);

// The nearest sphere that the ray meets within `reach`, or -1. Shortens `reach` to it.
int hitSphere(vec3 origin, vec3 direction, inout float reach)
{
    int nearest = -1;
    for (int i = 0; i < sphereCount; ++i) {
        vec4 ball = spheres[i].ball;
        vec3 toCentre = ball.xyz - origin;
        float along = dot(toCentre, direction);
        float halfChordSquared = ball.w * ball.w - dot(toCentre, toCentre) + along * along;
        float t = along - sqrt(max(halfChordSquared, 0.0));
        if (halfChordSquared > 0.0 && t > 0.0 && t < reach) {
            reach = t;
            nearest = i;
        }
    }
    return nearest;
}

// How far the ray goes before it leaves the room, and the normal of the wall there.
float hitRoom(vec3 origin, vec3 direction, out vec3 normal)
{
    vec3 heading = 2.0 * step(0.0, direction) - 1.0;
    vec3 t = heading * (mix(roomLow, roomHigh, step(0.0, direction)) - origin) / max(abs(direction), 1e-8);
    normal = -heading * (t.x < min(t.y, t.z) ? vec3(1, 0, 0) : t.y < t.z ? vec3(0, 1, 0) : vec3(0, 0, 1));
    return min(t.x, min(t.y, t.z));
}

vec3 wallColour(vec3 position, vec3 normal)
{
    if (normal.y > 0.5)
        return mod(floor(position.x) + floor(position.z), 2.0) < 1.0 ? vec3(0.75, 0.7, 0.62) : vec3(0.06, 0.07, 0.1);
    return normal.x > 0.5 ? vec3(0.75, 0.13, 0.08) : normal.x < -0.5 ? vec3(0.06, 0.38, 0.55) : vec3(0.55, 0.52, 0.5);
}
