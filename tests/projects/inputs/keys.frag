void mainImage(out vec4 colour, vec2 at)
{
    colour = vec4(texelFetch(iChannel0, ivec2(32, 0), 0).r, texelFetch(iChannel0, ivec2(32, 1), 0).r,
                  texelFetch(iChannel0, ivec2(32, 2), 0).r, iMouse.x * sign(iMouse.z) + 100.0 * sign(iMouse.w));
}
