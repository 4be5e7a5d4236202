#version 450 core
#include <noise.glsl>

in vec3 home;   // x and y in the world; z is how far along the flight it starts, from 0 to 1
in vec3 tint;

uniform mat4 ViewProjection;
uniform vec2 resolution;
uniform float time;
uniform float speed = 1.2;       // @range(-6, 6)
uniform float starSize = 0.55;   // @range(0.05, 1.5)

out vec3 light;

const float depth = 16.0;

void main()
{
    // A star that has passed the camera starts again far away.
    float along = fract(home.z + speed * time / depth);
    gl_Position = ViewProjection * vec4(home.xy, depth * (along - 1.0), 1.0);

    float size = starSize * (0.25 + pow(random(uint(gl_VertexID)), 5.0));
    gl_PointSize = max(size * resolution.y / gl_Position.w, 1.0);

    // Fading at both ends hides the jump.
    light = tint * smoothstep(0.0, 0.6, along) * (1.0 - smoothstep(0.95, 1.0, along));
}
