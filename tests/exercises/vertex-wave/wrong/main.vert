#version 450 core
// Mistake: the chain rule is forgotten, so the slope lacks the factor k.

in vec3 position;     // On a flat sheet: y is 0.
out vec3 surfacePoint;
out vec3 surfaceNormal;

uniform mat4 viewProjection;
uniform float time;
uniform float amplitude;
uniform float wavelength;
uniform float speed;
uniform float heading;    // In degrees

const float TAU = 6.2831853;

void main() {
    vec2 direction = vec2(cos(radians(heading)), sin(radians(heading)));
    float k = TAU / wavelength;
    float phase = k * (dot(direction, position.xz) - speed * time);
    float lift = amplitude * sin(phase);

    vec2 slope = amplitude * cos(phase) * direction;
    vec3 tilted = normalize(vec3(-slope.x, 1.0, -slope.y));

    surfacePoint = vec3(position.x, lift, position.z);
    surfaceNormal = tilted;
    gl_Position = viewProjection * vec4(surfacePoint, 1.0);
}
