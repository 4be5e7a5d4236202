#version 450 core

in vec3 VertexPosition;

uniform mat4 MVP;
uniform float time;
uniform float amplitude = 0.17;   // @range(0, 0.6)  The height of a crest
uniform float wavelength = 1.2;   // @range(0.2, 4)  From one crest to the next
uniform float speed = 0.5;        // @range(-2, 2)
uniform float heading = 0.4;      // @range(-3.14, 3.14)  The direction of travel, in radians

out vec3 position;
out vec3 normal;

void main()
{
    vec3 forward = vec3(cos(heading), 0.0, sin(heading));
    float k = 6.28318531 / wavelength;
    float phase = k * (dot(VertexPosition, forward) - speed * time);
    position = VertexPosition + vec3(0.0, amplitude * sin(phase), 0.0);

    // The slope is the derivative of the height. The normal leans against it.
    float slope = amplitude * k * cos(phase);
    normal = normalize(vec3(0.0, 1.0, 0.0) - slope * forward);

    gl_Position = MVP * vec4(position, 1.0);
}
