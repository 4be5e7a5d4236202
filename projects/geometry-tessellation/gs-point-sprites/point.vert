#version 450 core

in vec3 centre;
in vec3 tint;

uniform mat4 ModelView;

out vec3 pointTint;

void main()
{
    // Stop in eye space, where x always points right and y always points up.
    gl_Position = ModelView * vec4(centre, 1.0);

    // Flowers on the far side of the ball are in the shade.
    pointTint = tint * mix(0.2, 1.0, smoothstep(-0.8, 0.6, (mat3(ModelView) * centre).z));
}
