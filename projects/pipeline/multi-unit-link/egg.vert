#version 450 core

in vec3 VertexPosition;

uniform mat4 model, ViewProjection;

out vec3 onBall;   // The point of the unit sphere, before it is stretched into an egg
out vec3 normal;

void main()
{
    onBall = VertexPosition;
    float girth = 0.76 - 0.1 * onBall.y;
    normal = mat3(model) * vec3(onBall.x, girth * onBall.y + 0.1 * (1.0 - onBall.y * onBall.y), onBall.z);
    gl_Position = ViewProjection * model * vec4(onBall * vec3(girth, 1.0, girth), 1.0);
}
