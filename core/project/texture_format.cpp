#include "core/project/texture_format.h"

#include <glad/gl.h>

namespace sw {

const QList<TextureFormat>& textureFormats() {
    using Kind = TextureFormat::Kind;
    static const QList<TextureFormat> formats{
        {"r8", GL_R8, Kind::Normalised, 1, 1, 9},
        {"r16", GL_R16, Kind::Normalised, 1, 2, 70},
        {"r8_snorm", GL_R8_SNORM, Kind::Normalised, 1, 1, 10},
        {"r16_snorm", GL_R16_SNORM, Kind::Normalised, 1, 2, 0},
        {"r16f", GL_R16F, Kind::Float, 1, 2, 76},
        {"r32f", GL_R32F, Kind::Float, 1, 4, 100},
        {"r8i", GL_R8I, Kind::Int, 1, 1, 14},
        {"r16i", GL_R16I, Kind::Int, 1, 2, 75},
        {"r32i", GL_R32I, Kind::Int, 1, 4, 99},
        {"r8ui", GL_R8UI, Kind::Uint, 1, 1, 13},
        {"r16ui", GL_R16UI, Kind::Uint, 1, 2, 74},
        {"r32ui", GL_R32UI, Kind::Uint, 1, 4, 98},
        {"rg8", GL_RG8, Kind::Normalised, 2, 2, 16},
        {"rg16", GL_RG16, Kind::Normalised, 2, 4, 77},
        {"rg8_snorm", GL_RG8_SNORM, Kind::Normalised, 2, 2, 17},
        {"rg16_snorm", GL_RG16_SNORM, Kind::Normalised, 2, 4, 0},
        {"rg16f", GL_RG16F, Kind::Float, 2, 4, 83},
        {"rg32f", GL_RG32F, Kind::Float, 2, 8, 103},
        {"rg8i", GL_RG8I, Kind::Int, 2, 2, 21},
        {"rg16i", GL_RG16I, Kind::Int, 2, 4, 82},
        {"rg32i", GL_RG32I, Kind::Int, 2, 8, 102},
        {"rg8ui", GL_RG8UI, Kind::Uint, 2, 2, 20},
        {"rg16ui", GL_RG16UI, Kind::Uint, 2, 4, 81},
        {"rg32ui", GL_RG32UI, Kind::Uint, 2, 8, 101},
        {"rgb8", GL_RGB8, Kind::Normalised, 3, 3, 23},
        {"rgb16", GL_RGB16, Kind::Normalised, 3, 6, 84},
        {"rgb8_snorm", GL_RGB8_SNORM, Kind::Normalised, 3, 3, 0},
        {"rgb16_snorm", GL_RGB16_SNORM, Kind::Normalised, 3, 6, 0},
        {"rgb16f", GL_RGB16F, Kind::Float, 3, 6, 90},
        {"rgb32f", GL_RGB32F, Kind::Float, 3, 12, 106},
        {"rgb8i", GL_RGB8I, Kind::Int, 3, 3, 0},
        {"rgb16i", GL_RGB16I, Kind::Int, 3, 6, 0},
        {"rgb32i", GL_RGB32I, Kind::Int, 3, 12, 105},
        {"rgb8ui", GL_RGB8UI, Kind::Uint, 3, 3, 0},
        {"rgb16ui", GL_RGB16UI, Kind::Uint, 3, 6, 0},
        {"rgb32ui", GL_RGB32UI, Kind::Uint, 3, 12, 104},
        {"rgba8", GL_RGBA8, Kind::Normalised, 4, 4, 37},
        {"rgba16", GL_RGBA16, Kind::Normalised, 4, 8, 91},
        {"rgba8_snorm", GL_RGBA8_SNORM, Kind::Normalised, 4, 4, 38},
        {"rgba16_snorm", GL_RGBA16_SNORM, Kind::Normalised, 4, 8, 0},
        {"rgba16f", GL_RGBA16F, Kind::Float, 4, 8, 97},
        {"rgba32f", GL_RGBA32F, Kind::Float, 4, 16, 109},
        {"rgba8i", GL_RGBA8I, Kind::Int, 4, 4, 42},
        {"rgba16i", GL_RGBA16I, Kind::Int, 4, 8, 96},
        {"rgba32i", GL_RGBA32I, Kind::Int, 4, 16, 108},
        {"rgba8ui", GL_RGBA8UI, Kind::Uint, 4, 4, 41},
        {"rgba16ui", GL_RGBA16UI, Kind::Uint, 4, 8, 95},
        {"rgba32ui", GL_RGBA32UI, Kind::Uint, 4, 16, 107},
        {"srgb8", GL_SRGB8, Kind::Normalised, 3, 3, 29},
        {"srgb8_alpha8", GL_SRGB8_ALPHA8, Kind::Normalised, 4, 4, 43},
        {"rgb10_a2", GL_RGB10_A2, Kind::Normalised, 4, 4, 64},
        {"rgb10_a2ui", GL_RGB10_A2UI, Kind::Uint, 4, 4, 0},
        {"r11f_g11f_b10f", GL_R11F_G11F_B10F, Kind::Float, 3, 4, 122},
        {"rgb9_e5", GL_RGB9_E5, Kind::Float, 3, 4, 123},
        {"rgb565", GL_RGB565, Kind::Normalised, 3, 2, 0},
        {"rgba4", GL_RGBA4, Kind::Normalised, 4, 2, 0},
        {"depth_component16", GL_DEPTH_COMPONENT16, Kind::Depth, 1, 2, 0},
        {"depth_component24", GL_DEPTH_COMPONENT24, Kind::Depth, 1, 4, 0},
        {"depth_component32f", GL_DEPTH_COMPONENT32F, Kind::Depth, 1, 4, 0},
        {"depth24_stencil8", GL_DEPTH24_STENCIL8, Kind::DepthStencil, 2, 4, 0},
        {"depth32f_stencil8", GL_DEPTH32F_STENCIL8, Kind::DepthStencil, 2, 8, 0},
        {"compressed_red_rgtc1", GL_COMPRESSED_RED_RGTC1, Kind::Normalised, 1, 8, 139, true},
        {"compressed_signed_red_rgtc1", GL_COMPRESSED_SIGNED_RED_RGTC1, Kind::Normalised, 1, 8, 140, true},
        {"compressed_rg_rgtc2", GL_COMPRESSED_RG_RGTC2, Kind::Normalised, 2, 16, 141, true},
        {"compressed_signed_rg_rgtc2", GL_COMPRESSED_SIGNED_RG_RGTC2, Kind::Normalised, 2, 16, 142, true},
        {"compressed_rgb_bptc_unsigned_float", GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, Kind::Float, 3, 16, 143, true},
        {"compressed_rgb_bptc_signed_float", GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT, Kind::Float, 3, 16, 144, true},
        {"compressed_rgba_bptc_unorm", GL_COMPRESSED_RGBA_BPTC_UNORM, Kind::Normalised, 4, 16, 145, true},
        {"compressed_srgb_alpha_bptc_unorm", GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM, Kind::Normalised, 4, 16, 146, true},
        {"compressed_rgb_s3tc_dxt1", GL_COMPRESSED_RGB_S3TC_DXT1_EXT, Kind::Normalised, 3, 8, 131, true},
        {"compressed_srgb_s3tc_dxt1", GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, Kind::Normalised, 3, 8, 132, true},
        {"compressed_rgba_s3tc_dxt1", GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, Kind::Normalised, 4, 8, 133, true},
        {"compressed_rgba_s3tc_dxt3", GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, Kind::Normalised, 4, 16, 135, true},
        {"compressed_rgba_s3tc_dxt5", GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, Kind::Normalised, 4, 16, 137, true},
        {"compressed_srgb_alpha_s3tc_dxt5", GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, Kind::Normalised, 4, 16, 138, true},
        {"compressed_rgb8_etc2", GL_COMPRESSED_RGB8_ETC2, Kind::Normalised, 3, 8, 147, true},
        {"compressed_srgb8_etc2", GL_COMPRESSED_SRGB8_ETC2, Kind::Normalised, 3, 8, 148, true},
        {"compressed_rgba8_etc2_eac", GL_COMPRESSED_RGBA8_ETC2_EAC, Kind::Normalised, 4, 16, 151, true},
    };
    return formats;
}

QStringList textureFormatNames() {
    QStringList names;
    for (const TextureFormat& format : textureFormats())
        names << format.name;
    return names;
}

const TextureFormat* findTextureFormat(const QString& name) {
    const auto found = std::find_if(textureFormats().begin(), textureFormats().end(),
                                    [&](const TextureFormat& f) { return f.name == name; });
    return found == textureFormats().end() ? nullptr : &*found;
}

unsigned TextureFormat::pixelLayout(int given) const {
    if (isDepth())
        return GL_DEPTH_COMPONENT;
    static constexpr std::array<unsigned, 4> plain{GL_RED, GL_RG, GL_RGB, GL_RGBA};
    static constexpr std::array<unsigned, 4> integer{GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_RGBA_INTEGER};
    return (isInteger() ? integer : plain).at(given - 1);
}

unsigned TextureFormat::wideType() const {
    return kind == Kind::Int ? GL_INT : kind == Kind::Uint ? GL_UNSIGNED_INT : GL_FLOAT;
}

unsigned TextureFormat::storedType() const {
    switch (internal) {
    case GL_RGB10_A2:
    case GL_RGB10_A2UI:
        return GL_UNSIGNED_INT_2_10_10_10_REV;
    case GL_R11F_G11F_B10F:
        return GL_UNSIGNED_INT_10F_11F_11F_REV;
    case GL_RGB9_E5:
        return GL_UNSIGNED_INT_5_9_9_9_REV;
    default:
        break;
    }
    const int width = bytes / channels;
    if (kind == Kind::Float)
        return width == 2 ? GL_HALF_FLOAT : GL_FLOAT;
    if (kind == Kind::Int || name.endsWith("snorm"))
        return width == 1 ? GL_BYTE : width == 2 ? GL_SHORT : GL_INT;
    return width == 1 ? GL_UNSIGNED_BYTE : width == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT;
}

} // namespace sw
