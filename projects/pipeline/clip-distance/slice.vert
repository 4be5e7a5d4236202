#version 450 core

in vec3 VertexPosition;

uniform mat4 model, ViewProjection;
uniform vec4 plane;   // Its normal, and how far it is from the origin
uniform vec4 bite;    // A sphere's centre and radius

out float gl_ClipDistance[3];
out vec3 position;

void main()
{
    position = vec3(model * vec4(VertexPosition, 1.0));
    gl_Position = ViewProjection * vec4(position, 1.0);

    // Each triangle is cut where one of these, interpolated, passes through zero. The positive side stays.
    gl_ClipDistance[0] = plane.w - dot(plane.xyz, position);
    gl_ClipDistance[1] = distance(position, bite.xyz) - bite.w;

    // This one never cuts. It stays enabled because Mesa's software renderer takes "none" to mean "all".
    gl_ClipDistance[2] = 1.0;
}
