#include "core/assets/image.h"

#include <QtEndian>
#include <glad/gl.h>

namespace sw {
namespace {

class KtxParser {
public:
    KtxParser(const QByteArray& bytes, const Reference& file) : m_bytes(bytes), m_file(file) {}

    Image parse() {
        if (m_bytes.startsWith("\xabKTX 11\xbb\r\n\x1a\n"))
            parseVersion1();
        else if (m_bytes.startsWith("\xabKTX 20\xbb\r\n\x1a\n"))
            parseVersion2();
        else
            fail("its header is neither KTX 1 nor KTX 2");
        return m_image;
    }

private:
    [[noreturn]] void fail(const QString& cause) const {
        throw InputError(m_file.location, "cannot load the texture '" + fileNameOf(m_file.name) + "': " + cause);
    }

    QByteArray slice(quint64 offset, quint64 length) const {
        if (offset > quint64(m_bytes.size()) || length > quint64(m_bytes.size()) - offset)
            fail("the file is cut short");
        return m_bytes.mid(qsizetype(offset), qsizetype(length));
    }

    quint32 word(quint64 offset) const {
        const QByteArray bytes = slice(offset, 4);
        return m_bigEndian ? qFromBigEndian<quint32>(bytes.constData()) : qFromLittleEndian<quint32>(bytes.constData());
    }

    /// Both versions list width, height, depth, layers, faces and levels in this order. Returns the levels.
    int readShape(quint64 at) {
        const std::array<quint32, 6> n{word(at),      word(at + 4),  word(at + 8),
                                       word(at + 12), word(at + 16), word(at + 20)};
        const auto [width, height, depth, layers, faces, levels] = n;
        if (width == 0 || std::max({width, height, depth, layers}) > 16384 || (faces != 1 && faces != 6) ||
            levels > 15 || (depth > 0 && (layers > 0 || faces > 1)))
            fail("its header gives an impossible size");
        m_image.type = faces == 6    ? (layers > 0 ? GL_TEXTURE_CUBE_MAP_ARRAY : GL_TEXTURE_CUBE_MAP)
                       : depth > 0   ? GL_TEXTURE_3D
                       : height == 0 ? (layers > 0 ? GL_TEXTURE_1D_ARRAY : GL_TEXTURE_1D)
                       : layers > 0  ? GL_TEXTURE_2D_ARRAY
                                     : GL_TEXTURE_2D;
        m_image.size = height == 0 ? glm::ivec3(width, std::max(layers, 1U), 1)
                                   : glm::ivec3(width, height, std::max({depth, layers, 1U}) * faces);
        return std::max(1, int(levels));
    }

    template <typename Matches>
    void chooseFormat(Matches matches, const QString& description) {
        const auto found = std::find_if(textureFormats().begin(), textureFormats().end(), matches);
        if (found == textureFormats().end())
            fail("its format (" + description + ") is not supported");
        m_image.format = &*found;
        m_image.channels = found->channels;
        m_image.component = found->storedType();
    }

    /// The bytes in a row of texels or blocks, and the rows in the whole level.
    std::pair<quint64, quint64> rowsOf(int level) const {
        glm::ivec3 size = glm::max(m_image.size >> level, 1);
        size.z = m_image.type == GL_TEXTURE_3D ? size.z : m_image.size.z;
        size.y = m_image.type == GL_TEXTURE_1D_ARRAY ? m_image.size.y : size.y;
        const int block = m_image.format->compressed ? 4 : 1;
        return {quint64((size.x + block - 1) / block) * m_image.format->bytes,
                quint64((size.y + block - 1) / block) * size.z};
    }

    void parseVersion1() {
        m_bigEndian = word(12) == 0x01020304;
        const quint32 type = word(16);
        const quint32 typeSize = word(20);
        const quint32 layout = word(24);
        const quint32 internal = word(28);
        const bool reversed = layout == GL_BGR || layout == GL_BGRA;
        // Older tools write an unsized format such as GL_RGBA.
        chooseFormat(
            [&](const TextureFormat& format) {
                return format.internal == internal ||
                       (format.pixelLayout(format.channels) == internal && format.storedType() == type);
            },
            "0x" + QString::number(internal, 16));
        if (!m_image.format->compressed && (type != m_image.component || (reversed && type != GL_UNSIGNED_BYTE) ||
                                            (!reversed && layout != m_image.format->pixelLayout(m_image.channels))))
            fail("its texels are not stored the way its format " + m_image.format->name + " implies");
        const int levels = readShape(36);
        quint64 at = 64 + quint64(word(60));
        for (int level = 0; level < levels; ++level) {
            const auto [rowBytes, rows] = rowsOf(level);
            const quint64 padded = (rowBytes + 3) / 4 * 4;
            const QByteArray stored = slice(at + 4, padded * rows);
            at += 4 + padded * rows;
            QByteArray& texels = m_image.levels.emplace_back();
            for (quint64 row = 0; row < rows; ++row)
                texels.append(stored.constData() + row * padded, qsizetype(rowBytes));
            for (qsizetype i = 0; m_bigEndian && (typeSize == 2 || typeSize == 4) && i + typeSize <= texels.size();
                 i += typeSize)
                std::reverse(texels.begin() + i, texels.begin() + i + typeSize);
            for (qsizetype i = 0; reversed && i + 2 < texels.size(); i += m_image.channels)
                std::swap(texels[i], texels[i + 2]);
        }
    }

    void parseVersion2() {
        const quint32 vulkan = word(12);
        if (word(44) != 0 || vulkan == 0)
            fail("it is supercompressed (Basis, Zstandard or zlib); export it without supercompression");
        chooseFormat([&](const TextureFormat& format) { return format.vulkan == vulkan; },
                     QString("Vulkan format %1").arg(vulkan));
        const int levels = readShape(20);
        for (int level = 0; level < levels; ++level) {
            const auto [rowBytes, rows] = rowsOf(level);
            const quint64 entry = 80 + 24 * quint64(level);
            m_image.levels << slice(word(entry) | quint64(word(entry + 4)) << 32, rowBytes * rows);
        }
    }

    const QByteArray& m_bytes;
    const Reference& m_file;
    bool m_bigEndian = false;
    Image m_image;
};

} // namespace

Image parseKtx(const QByteArray& bytes, const Reference& file) {
    return KtxParser(bytes, file).parse();
}

} // namespace sw
