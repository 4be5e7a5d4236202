#version 450 core

in vec2 uv;

uniform sampler2D levels;
uniform bool automatic = true;  // Lets the sampler choose the level, on a floor that runs into the distance
uniform float level = 0.0;      // @range(0, 7)  The level to show when it does not
uniform float time, aspect;

out vec4 colour;

const float stripHeight = 0.17;

void main()
{
    // Above: a floor in perspective. texture() works out a level for each pixel, while textureLod() is told one.
    vec2 place = vec2(aspect * (uv.x - 0.5), uv.y);
    vec4 chosen = texture(levels, 1.2 * vec2(place.x, 1.0) / (1.05 - place.y) + vec2(0.5, 0.2 * time));
    vec4 forced = textureLod(levels, (place - vec2(0.0, stripHeight)) / (1.0 - stripHeight) + vec2(0.5, 0.0), level);
    colour = automatic ? chosen : forced;

    // Below: the whole chain, each level stretched to the same size.
    if (uv.y < stripHeight) {
        float count = float(textureQueryLevels(levels));
        float side = min(0.88 * aspect / count, 0.8 * stripHeight);
        vec2 inTile = vec2((fract(uv.x * count) - 0.5) * aspect / count, uv.y - 0.5 * stripHeight) / side;
        bool inside = max(abs(inTile.x), abs(inTile.y)) < 0.5;
        colour = inside ? textureLod(levels, inTile + 0.5, floor(uv.x * count)) : vec4(0.1, 0.11, 0.14, 1.0);
    }
}
