#version 450 core
#include "lamps.glsl"

in vec3 position;
in vec3 normal;

uniform vec3 albedo;   // @hidden

layout(location = 0) out vec4 colour;
layout(location = 1) out vec4 storedPosition;
layout(location = 2) out vec4 storedNormal;
layout(location = 3) out vec4 storedAlbedo;

// The pass chooses: light the surface now, or only describe it.
subroutine vec4 Shade();
subroutine uniform Shade shade;
subroutine(Shade) vec4 now() { return vec4(illuminate(position, normalize(normal), albedo), 1.0); }
subroutine(Shade) vec4 later() { return vec4(0.0); }

void main()
{
    colour = shade();
    storedPosition = vec4(position, 1.0);   // w = 1 marks the pixel as covered
    storedNormal = vec4(normalize(normal), 0.0);
    storedAlbedo = vec4(albedo, 1.0);
}
