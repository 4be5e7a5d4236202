#version 450 core

// Colours and lights the land from the height map.

in vec2 mapPoint;
out vec4 colour;

uniform sampler2D heights;
uniform float sea;

float heightAt(vec2 offset) {
    return texture(heights, mapPoint + offset).r - sea;
}

void main() {
    float h = heightAt(vec2(0.0));
    vec2 e = vec2(0.01, 0.0);
    vec3 normal = normalize(vec3(heightAt(-e) - heightAt(e), 0.05, heightAt(-e.yx) - heightAt(e.yx)));

    vec3 land = mix(vec3(0.95, 0.85, 0.6), vec3(0.35, 0.62, 0.3), smoothstep(0.03, 0.09, h));
    land = mix(land, vec3(0.6, 0.5, 0.42), smoothstep(0.22, 0.4, h));
    land = mix(land, vec3(1.0), smoothstep(0.52, 0.62, h));
    float sun = max(dot(normal, normalize(vec3(-0.4, 0.7, 0.7))), 0.0);
    land *= mix(vec3(0.38, 0.42, 0.58), vec3(1.08, 1.04, 0.95), sun);

    vec3 water = mix(vec3(0.1, 0.3, 0.52), vec3(0.3, 0.75, 0.78), smoothstep(-0.22, 0.0, h));
    colour = vec4(mix(water, land, smoothstep(-0.01, 0.01, h)), 1.0);
}
