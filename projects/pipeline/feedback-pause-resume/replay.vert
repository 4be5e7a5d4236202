#version 450 core

in vec3 position;   // From the recording, and so already in the world

uniform mat4 ViewProjection;
uniform int recorded;
uniform float drop = 1.6;   // @range(0, 2)  How far below the originals the replay stands

out float along;   // 0 at the start of the buffer, 1 at the end of the recording

void main()
{
    along = float(gl_VertexID) / float(recorded);
    gl_Position = ViewProjection * vec4(position - vec3(0.0, drop, 0.0), 1.0);
}
