#version 450 core

in vec3 position;
in vec3 normal;
flat in vec3 albedo;
flat in uint instance;

uniform float shininess = 40.0;   // @range(2, 200) @log

layout(location = 0) out uvec4 bits;
layout(location = 1) out vec4 place;

void main()
{
    vec3 n = normalize(normal);
    bits.x = packUnorm4x8(vec4(albedo, 1.0));   // four bytes
    bits.y = packSnorm2x16(n.xy);               // two signed fractions of 16 bits
    bits.z = packHalf2x16(vec2(n.z, 0.0));      // two small floats, with one to spare
    bits.w = (1u << 24) | instance;             // a "covered" flag above a 24-bit object number
    place = vec4(position, shininess);
}
