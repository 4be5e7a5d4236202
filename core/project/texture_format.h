#pragma once

#include <QStringList>

#include <array>

namespace sw {

struct TextureFormat {
    enum class Kind { Normalised, Float, Int, Uint, Depth, DepthStencil };
    QString name;
    unsigned internal = 0;
    Kind kind = Kind::Normalised;
    int channels = 4;
    /// Of a texel or, when compressed, of a 4x4 block.
    int bytes = 4;
    /// How KTX 2 names it; 0 when it does not.
    unsigned vulkan = 0;
    bool compressed = false;

    bool isInteger() const { return kind == Kind::Int || kind == Kind::Uint; }
    bool isDepth() const { return kind == Kind::Depth || kind == Kind::DepthStencil; }
    bool isSrgb() const { return name.contains("srgb"); }
    /// The `format` argument for passing `given` channels to or from OpenGL.
    unsigned pixelLayout(int given) const;
    /// The 32-bit `type` that loses nothing of it.
    unsigned wideType() const;
    /// The `type` of its texels as they are stored.
    unsigned storedType() const;
};

const QList<TextureFormat>& textureFormats();
QStringList textureFormatNames();
const TextureFormat* findTextureFormat(const QString& name);

} // namespace sw
