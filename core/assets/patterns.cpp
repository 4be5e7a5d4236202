#include "core/assets/image.h"
#include "core/project/noise.h"

#include <glad/gl.h>

#include <numbers>

namespace sw {
namespace {

/// Running sums of four octaves, one more in each channel.
glm::dvec4 octaveSums(glm::dvec3 at, int cells, double seed) {
    glm::dvec4 sums;
    double sum = 0;
    for (int octave = 0; octave < 4; ++octave) {
        sum += gradientNoise(at * double(cells << octave), cells << octave, seed + octave) / (1 << octave);
        sums[octave] = std::clamp(0.5 + 0.5 * sum, 0.0, 1.0);
    }
    return sums;
}

/// Green and alpha repeat red and blue, shifted by (37, 17): shaders from Shadertoy fetch two slices of 3D noise at
/// once that way.
glm::dvec4 whiteNoise(glm::ivec3 at, const PatternSettings& settings) {
    const glm::ivec3 size = settings.size;
    at.y = settings.flip ? size.y - 1 - at.y : at.y;
    const glm::ivec3 shifted = ((at - glm::ivec3(37, 17, 0)) % size + size) % size;
    const auto value = [&](glm::dvec3 p, double channel) {
        return hashToUnit({p.x, p.y, p.z, channel, settings.seed});
    };
    return {value(at, 0), value(shifted, 0), value(at, 1), value(shifted, 1)};
}

glm::dvec3 uvGrid(glm::dvec2 uv, int cells) {
    const glm::dvec2 cell = glm::floor(uv * double(cells));
    const glm::dvec2 centre = (cell + 0.5) / double(cells);
    const glm::dvec2 fromLine = 0.5 - glm::abs(glm::fract(uv * double(cells)) - 0.5);
    const glm::dvec3 tint(0.2 + 0.75 * centre.x, 0.25 + 0.65 * centre.y, 0.85 - 0.45 * centre.x - 0.15 * centre.y);
    const double shade = int(cell.x + cell.y) % 2 == 0 ? 1 : 0.78;
    return glm::mix(glm::dvec3(0.96), tint * shade, glm::smoothstep(0.015, 0.04, std::min(fromLine.x, fromLine.y)));
}

glm::dvec3 bricks(glm::dvec2 uv, int cells, double seed) {
    const int across = std::max(1, cells / 2);
    const double row = std::floor(uv.y * cells);
    const glm::dvec2 at(uv.x * across + row / 2, uv.y * cells);
    const glm::dvec2 fromJoint = (0.5 - glm::abs(glm::fract(at) - 0.5)) * glm::dvec2(2, 1);
    const glm::dvec4 grain = octaveSums({uv, 0}, 16, seed);
    const double tone = hashToUnit({std::fmod(std::floor(at.x), across), row, seed});
    const glm::dvec3 clay = glm::mix(glm::dvec3(0.55, 0.25, 0.18), glm::dvec3(0.8, 0.47, 0.3), tone);
    const double brick = glm::smoothstep(0.04, 0.09, std::min(fromJoint.x, fromJoint.y) + 0.05 * (grain.w - 0.5));
    return glm::mix(glm::dvec3(0.78, 0.75, 0.69), clay, brick) * (0.8 + 0.4 * grain.w);
}

glm::dvec3 sky(glm::dvec3 direction, double seed) {
    const double ridge = 0.05 + 0.07 * gradientNoise({direction.x * 3, direction.z * 3, 0}, 0, seed) +
                         0.02 * gradientNoise({direction.x * 9, direction.z * 9, 0}, 0, seed);
    const glm::dvec2 onPlane = glm::dvec2(direction.x, direction.z) / (std::abs(direction.y) + 0.18);
    const double mottle = octaveSums({onPlane / 16.0, 0}, 16, seed).w;
    const double towardsSun = std::max(0.0, glm::dot(direction, glm::normalize(glm::dvec3(3, 4, 5))));
    glm::dvec3 air =
        glm::mix(glm::dvec3(0.86, 0.88, 0.9), glm::dvec3(0.22, 0.45, 0.82), std::sqrt(std::max(direction.y, 0.0)));
    air = glm::mix(air, glm::dvec3(1, 0.98, 0.95), 0.85 * glm::smoothstep(0.52, 0.8, mottle));
    air += glm::dvec3(1, 0.85, 0.6) * (0.25 * std::pow(towardsSun, 12) + std::pow(towardsSun, 600));
    const glm::dvec3 land = glm::mix(glm::dvec3(0.25, 0.33, 0.22), glm::dvec3(0.56, 0.48, 0.34), mottle);
    const glm::dvec3 hazyLand =
        glm::mix(land, glm::dvec3(0.5, 0.58, 0.68), std::exp(7 * std::min(direction.y - 0.08, 0.0)));
    return glm::mix(hazyLand, air, glm::smoothstep(-0.008, 0.008, direction.y - ridge));
}

/// A bass drum twice a second under a melody that moves up and down the spectrum.
double spectrum(const QString& pattern, double frequency, double time) {
    const double floor = 0.45 * std::exp(-3 * frequency);
    const double drumShare = 0.55 * std::exp(-12 * frequency) + 0.2;
    const double beat = glm::fract(2 * time);
    if (pattern == "sound_integrated")
        return floor * time + drumShare * (std::floor(2 * time) * (1 - std::exp(-5.0)) + 1 - std::exp(-5 * beat)) / 10;
    const double drum =
        pattern == "sound_smoothed" ? 0.2 + 0.15 * std::sin(2 * std::numbers::pi * beat) : std::exp(-5 * beat);
    const double note = (frequency - 0.3 - 0.2 * std::sin(time)) / 0.03;
    return std::min(1.0, floor + drumShare * drum + 0.35 * std::exp(-note * note));
}

glm::dvec4 patternTexel(const PatternSettings& settings, glm::ivec3 at, const FrameInput& input) {
    const QString& name = settings.name;
    const bool cube = settings.type == GL_TEXTURE_CUBE_MAP || settings.type == GL_TEXTURE_CUBE_MAP_ARRAY;
    const bool volume = settings.type == GL_TEXTURE_3D;
    const glm::dvec3 uv = (glm::dvec3(at) + 0.5) / glm::dvec3(settings.size);
    const double seed = settings.seed + (volume ? 0 : 4 * at.z);
    if (name == u"checker") {
        const glm::ivec3 cell(uv * double(settings.cells));
        return {glm::dvec3((cell.x + cell.y + (volume ? cell.z : 0)) % 2), 1};
    }
    if (name == u"noise")
        return octaveSums(glm::dvec3(at.x, at.y, volume ? at.z : 0) / glm::dvec3(settings.size), settings.cells, seed);
    if (name == u"random")
        return whiteNoise(at, settings);
    if (name == u"uv_grid" || name == u"bricks")
        return {name == u"bricks" ? bricks(uv, settings.cells, seed) : uvGrid(uv, settings.cells), 1};
    if (name == u"sky") {
        const glm::dvec2 angle = (glm::dvec2(uv) - 0.5) * glm::dvec2(2, 1) * std::numbers::pi;
        const glm::dvec3 panorama(std::sin(angle.x) * std::cos(angle.y), std::sin(angle.y),
                                  -std::cos(angle.x) * std::cos(angle.y));
        return {sky(cube ? cubeDirection(at.z, uv) : panorama, settings.seed), 1};
    }
    if (name == u"keyboard") {
        const bool on = at.y == 0   ? input.keysDown.contains(at.x)
                        : at.y == 1 ? input.keysPressed.contains(at.x)
                                    : input.keyPresses.value(at.x) % 2 == 1;
        return {on ? 1 : 0, 0, 0, 1};
    }
    if (name.startsWith(u"sound")) {
        const double wave = 0.5 + 0.25 * std::sin(20 * uv.x + 9 * input.time) * spectrum(name, 0, input.time) +
                            0.1 * std::sin(90 * uv.x - 31 * input.time);
        return {at.y == 1 ? wave : spectrum(name, uv.x, input.time), 0, 0, 1};
    }
    return {0.5, 0.5, 1, 1};
}

} // namespace

Image patternImage(const PatternSettings& settings, const FrameInput& input) {
    Image image =
        floatImage(settings.size, [&](glm::ivec3 at) { return glm::vec4(patternTexel(settings, at, input)); });
    if (settings.name.startsWith("sound") || settings.name == "keyboard")
        image.format = findTextureFormat(settings.name == "keyboard" ? "r8" : "r32f");
    return image;
}

glm::ivec3 defaultPatternSize(const QString& pattern, unsigned type) {
    const bool line = type == GL_TEXTURE_1D || type == GL_TEXTURE_1D_ARRAY;
    if (type == GL_TEXTURE_CUBE_MAP || type == GL_TEXTURE_CUBE_MAP_ARRAY)
        return {128, 128, 6};
    if (type == GL_TEXTURE_3D)
        return glm::ivec3(32);
    if (pattern.startsWith("sound"))
        return line ? glm::ivec3(1024, 1, 1) : glm::ivec3(512, 2, 1);
    return {256, line ? 1 : pattern == "keyboard" ? 3 : 256, 1};
}

} // namespace sw
