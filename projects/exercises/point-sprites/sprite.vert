#version 450 core

// Places the points on three spiral arms.

out Star {
    vec3 centre;
    float radius;
    float angle;
    vec3 tint;
} star;

uniform mat4 modelView;
uniform float starSize;
uniform float spin;
uniform float time;

void main() {
    float along = float(gl_VertexID / 3) / 15.0;
    float turn = 2.0944 * float(gl_VertexID % 3) + 4.6 * along;
    float reach = 0.1 + 0.3 * along + 0.72 * along * along;
    vec3 place = vec3(reach * cos(turn), reach * sin(turn), 0.004 * float(gl_VertexID));

    star.centre = (modelView * vec4(place, 1.0)).xyz;
    star.radius = starSize * (0.03 + 0.18 * along * along);
    star.angle = spin * (0.9 * float(gl_VertexID) + 0.5 * time);

    const vec3 arms[3] = vec3[](vec3(1.0, 0.72, 0.2), vec3(1.0, 0.4, 0.5), vec3(0.35, 0.75, 1.0));
    star.tint = mix(vec3(1.0, 0.97, 0.85), arms[gl_VertexID % 3], along);
}
