#version 450 core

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
    // Your code goes here: lift the vertex, and tilt its normal.
    float lift = 0.0;
    vec3 tilted = vec3(0.0, 1.0, 0.0);

    surfacePoint = vec3(position.x, lift, position.z);
    surfaceNormal = tilted;
    gl_Position = viewProjection * vec4(surfacePoint, 1.0);
}
