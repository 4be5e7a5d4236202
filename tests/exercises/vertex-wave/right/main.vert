#version 450 core

in vec3 position;
out vec3 surfacePoint;
out vec3 surfaceNormal;

uniform mat4 viewProjection;
uniform float time, amplitude, wavelength, speed, heading;

vec3 onWave(float x, float z) {
    float bearing = heading * 3.14159265 / 180.0;
    float cycles = (x * cos(bearing) + z * sin(bearing) - speed * time) / wavelength;
    return vec3(x, amplitude * sin(radians(360.0 * cycles)), z);
}

void main() {
    // The normal comes from neighbouring points, with no calculus.
    const float gap = 0.01;
    float x = position.x, z = position.z;
    vec3 alongX = onWave(x + gap, z) - onWave(x - gap, z);
    vec3 alongZ = onWave(x, z + gap) - onWave(x, z - gap);
    surfaceNormal = normalize(cross(alongZ, alongX));
    surfacePoint = onWave(x, z);
    gl_Position = viewProjection * vec4(surfacePoint, 1.0);
}
