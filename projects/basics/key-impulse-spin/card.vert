#version 450 core

in vec3 position;

// The buffer that the compute shader has just written, now read as a uniform block.
layout(std140) uniform Motion {
    float angle;
    float speed;
};

uniform mat4 model, viewProjection;

out vec2 place;

void main()
{
    vec3 p = (model * vec4(position, 1.0)).xyz;
    place = position.xy * vec2(0.7, 1.0);

    // Turn about the y axis.
    float c = cos(angle), s = sin(angle);
    gl_Position = viewProjection * vec4(c * p.x + s * p.z, p.y, c * p.z - s * p.x, 1.0);
}
