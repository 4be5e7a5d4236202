// The part of Binder that gives textures and buffers.
#include "core/gl/type_names.h"
#include "core/render/binder.h"

namespace sw {
namespace {

constexpr int unboundBufferRows = 4096;

TextureFormat::Kind kindReadBy(const QString& type) {
    using Kind = TextureFormat::Kind;
    return type.startsWith('u') ? Kind::Uint : type.startsWith("is") || type.startsWith("ii") ? Kind::Int : Kind::Float;
}

const TextureFormat* declaredFormat(const Slot& slot) {
    for (const QString& word : slot.declaration ? slot.declaration->layout.keys() : QStringList())
        if (const TextureFormat* format = findTextureFormat(word))
            return format;
    return nullptr;
}

/// A texture of the right kind for a sampler or image that nothing feeds.
TextureSpec standInFor(const Slot& slot) {
    using Kind = TextureFormat::Kind;
    const bool image = slot.kind == Slot::Kind::Image;
    const Kind kind = kindReadBy(slot.typeName);
    TextureSpec spec;
    spec.type = targetOfType(slot.typeName);
    spec.format = declaredFormat(slot) ? declaredFormat(slot)
                                       : findTextureFormat(slot.typeName.endsWith("Shadow") ? "depth_component24"
                                                           : kind == Kind::Uint             ? "rgba32ui"
                                                           : kind == Kind::Int              ? "rgba32i"
                                                           : image                          ? "rgba32f"
                                                                                            : "");
    if (slot.typeName.contains("MS"))
        spec.samples = Expr::constant(4);
    else if (!spec.format && spec.type != GL_TEXTURE_BUFFER)
        spec.pattern = guessedPattern(slot.name(), slot.typeName);
    spec.mipmaps = !spec.pattern.isEmpty() && !spec.pattern.startsWith("sound");
    const TextureShape shape{spec.type};
    if (spec.pattern.isEmpty() && (shape.isLayered() || spec.type == GL_TEXTURE_1D))
        spec.size = Expr::constant(slot.typeName.contains("1DArray") ? Value(glm::dvec2(32))
                                   : slot.typeName.contains("Array") ? Value(glm::dvec3(32))
                                                                     : Value(32));
    spec.name = spec.fingerprint =
        image ? "image " + slot.name() : (spec.pattern.isEmpty() ? "empty" : spec.pattern) + " for " + slot.typeName;
    return spec;
}

void requireMatchingType(const Slot& slot, const Texture& texture, const Location& where, bool oneLayer, bool stencil) {
    const TextureFormat& format = declaredFormat(slot) ? *declaredFormat(slot) : *texture.shape.format;
    const GLenum type = !oneLayer                                   ? texture.shape.type
                        : texture.shape.type == GL_TEXTURE_1D_ARRAY ? GL_TEXTURE_1D
                        : texture.shape.samples > 0                 ? GL_TEXTURE_2D_MULTISAMPLE
                                                                    : GL_TEXTURE_2D;
    const auto kind = stencil              ? TextureFormat::Kind::Uint
                      : format.isInteger() ? format.kind
                                           : TextureFormat::Kind::Float;
    QString cause;
    if (type != targetOfType(slot.typeName))
        cause = "it needs a " + textureTypes().nameOf(targetOfType(slot.typeName)) + " texture";
    else if (kind != kindReadBy(slot.typeName))
        cause = "integer formats go with isampler and usampler types, and the others with plain ones";
    else if ((slot.typeName.endsWith("Shadow") || stencil) && !format.isDepth())
        cause = "it needs a depth format";
    else if (format.bytes != texture.shape.format->bytes)
        cause = "it is declared as " + format.name + ", whose texels have another size";
    else if (slot.kind == Slot::Kind::Image &&
             ((format.channels == 3 && format.bytes != 4) || format.isDepth() || format.isSrgb() || format.compressed))
        cause = "that format cannot be bound as an image";
    if (!cause.isEmpty())
        throw InputError(where, "the " + slot.typeName + " '" + slot.name() + "' cannot take '" + texture.name + "' (" +
                                    texture.shape.describe() + "): " + cause);
}

/// An integer texture reads the border's bits as they were given, so a float there would come out as nonsense.
void setBorder(GLuint sampler, TextureFormat::Kind kind, glm::dvec4 colour) {
    if (kind == TextureFormat::Kind::Float) {
        glSamplerParameterfv(sampler, GL_TEXTURE_BORDER_COLOR, &glm::vec4(colour)[0]);
    } else if (kind == TextureFormat::Kind::Int) {
        glSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR,
                              &glm::ivec4(glm::clamp(colour, double(INT_MIN), double(INT_MAX)))[0]);
    } else {
        glSamplerParameterIuiv(sampler, GL_TEXTURE_BORDER_COLOR,
                               &glm::uvec4(glm::clamp(colour, 0.0, double(UINT_MAX)))[0]);
    }
}

} // namespace

QString Binder::implicitTexture(const Slot& slot, const QString& literal, const QString& folder, const Location& from) {
    TextureSpec spec = standInFor(slot);
    if (patternNames().contains(literal)) {
        spec.pattern = literal;
        spec.mipmaps = literal != "keyboard" && !literal.startsWith("sound");
        spec.name = spec.fingerprint = literal + " for " + slot.typeName;
    } else if (!literal.isEmpty()) {
        spec.pattern.clear();
        spec.mipmaps = true;
        spec.files << Reference{m_frame.reader.resolve(literal, folder, from), from};
        spec.name = spec.fingerprint = spec.files[0].name + " for " + slot.typeName;
    }
    spec.implicit = true;
    spec.location = from;
    if (spec.type == GL_TEXTURE_BUFFER) {
        spec.buffer = {"buffer of " + spec.name, from};
        m_frame.resources.addImplicit(BufferSpec{{spec.buffer.name, from, {}, false, false, true},
                                                 Expr::constant(unboundBufferRows),
                                                 {},
                                                 BufferLayout::packed({{"value", FieldType::of({Scalar::Float, 4})}})});
    }
    m_frame.resources.addImplicit(spec);
    return spec.name;
}

QString Binder::chooseTexture(const Slot& slot, const Feed& feed, const Scope& scope, Bound& bound) {
    const QStringList& choices = m_frame.resources.textureChoices();
    const QString& folder = m_frame.scene.project.folder;
    const Location declared = slot.declaration ? slot.declaration->location : m_step.pass.spec->location;
    const Hints hints = slot.hints();
    QString chosen;
    bound.source = ValueSource::Project;
    if (feed.expr) {
        bound.text = chosen = choices[feed.expr.choose(scope, choices, "texture")];
    } else if (feed.node) {
        chosen = implicitTexture(slot, bound.text = feed.literal, folder, feed.node->location);
    } else if (choices.contains(slot.name())) {
        bound.text = chosen = slot.name();
    } else if (!hints.texture.isEmpty()) {
        try {
            bound.source = ValueSource::Initialiser;
            bound.text = hints.texture;
            chosen =
                choices.contains(hints.texture)
                    ? hints.texture
                    : implicitTexture(slot, hints.texture, folderOf(hints.valueLocation.file), hints.valueLocation);
            m_frame.resources.texture(splitSide(chosen).first);
        } catch (const InputError& error) {
            m_frame.warn(hints.valueLocation, "@texture: " + error.diagnostic().message);
            chosen.clear();
        }
    }
    if (chosen.isEmpty()) {
        bound.source = ValueSource::Guess;
        chosen = implicitTexture(slot, {}, folder, declared);
        bound.text = chosen.section(" for ", 0, 0);
    }
    tryOverride(slot, bound, [&](const QString& key) {
        const QString& wish = m_frame.request.overrides[key];
        const QString name = choices.contains(wish) ? wish : implicitTexture(slot, wish, folder, {});
        requireMatchingType(slot, m_frame.resources.texture(splitSide(name).first), {}, bool(feed.layer), false);
        chosen = name;
    });
    if (bound.source == ValueSource::Guess && m_frame.isProject() && hints.texture.isEmpty())
        m_frame.warn(declared, "nothing gives '" + slot.name() + "' a texture in the pass '" + m_step.pass.spec->name +
                                   "', so it has a stand-in; name one in 'uniforms'");
    return chosen;
}

void Binder::bindTexture(const Slot& slot, const Feed& feed, const Scope& scope, Bound& bound) {
    const auto [name, next] = splitSide(chooseTexture(slot, feed, scope, bound));
    Texture& texture = *(bound.texture = &m_frame.resources.texture(name));
    const Location where = feed.node          ? feed.node->location
                           : slot.declaration ? slot.declaration->location
                                              : m_step.pass.spec->location;
    const bool stencil = feed.node && (*feed.node)["stencil"].boolean();
    requireMatchingType(slot, texture, where, slot.kind == Slot::Kind::Image && feed.layer && texture.shape.isLayered(),
                        stencil);
    if (const auto* buffer = dynamic_cast<const Buffer*>(texture.parent.get()))
        glTextureBuffer(texture.id(), texture.shape.format->internal, buffer->id());
    if (texture.shape.format->kind == TextureFormat::Kind::DepthStencil) {
        glTextureParameteri(texture.id(next), GL_DEPTH_STENCIL_TEXTURE_MODE,
                            stencil ? GL_STENCIL_INDEX : GL_DEPTH_COMPONENT);
        if (m_readAsStencil.try_emplace(texture.id(next), stencil).first->second != stencil)
            m_frame.warn(where, "one draw cannot read both the depth and the stencil of '" + name +
                                    "'; read one of them through a texture with view = \"" + name + "\"");
    }
    if (texture.live) {
        const QString& pattern = m_frame.resources.textureSpec(name)->pattern;
        m_frame.scope.use().keys |= pattern == "keyboard";
        m_frame.scope.use().clock |= pattern.startsWith("sound");
    }
    slot.kind == Slot::Kind::Image ? bindImage(slot, feed, scope, texture, next)
                                   : bindSampler(slot, feed, scope, texture, next, where);
}

void Binder::bindSampler(const Slot& slot, const Feed& feed, const Scope& scope, Texture& texture, bool next,
                         const Location& where) {
    const TextureSpec& spec = *m_frame.resources.textureSpec(texture.name);
    const auto setting = [&](Expr SamplerSpec::*member) -> const Expr& {
        return feed.sampler.*member ? feed.sampler.*member : spec.sampler.*member;
    };
    const auto word = [&](const Expr& expr, const Keywords& words, GLenum fallback) {
        return expr ? words.choose(expr, scope) : fallback;
    };
    const TextureFormat::Kind kind = kindReadBy(slot.typeName);
    const bool exact = kind != TextureFormat::Kind::Float;
    const GLenum minFilter = word(setting(&SamplerSpec::minFilter), filters(),
                                  exact                      ? GL_NEAREST
                                  : texture.shape.levels > 1 ? GL_LINEAR_MIPMAP_LINEAR
                                                             : GL_LINEAR);
    const bool magLinear =
        filters()
            .nameOf(word(setting(&SamplerSpec::magFilter), filters(), exact ? GL_NEAREST : GL_LINEAR))
            .startsWith("linear");
    if (exact && (magLinear || filters().nameOf(minFilter).contains("linear")))
        throw InputError(where, "'" + texture.name + "' holds integers, which can only be filtered with nearest");
    const bool shadow = slot.typeName.endsWith("Shadow");
    if (feed.sampler.compare && !shadow)
        feed.sampler.compare.fail("'compare' needs a shadow sampler, and '" + slot.name() + "' is a " + slot.typeName);

    const QList<Expr>& wraps = feed.sampler.wrap.isEmpty() ? spec.sampler.wrap : feed.sampler.wrap;
    const bool tiles = spec.hasContents() && texture.name != screenName && texture.shape.type != GL_TEXTURE_RECTANGLE &&
                       !texture.live && !slot.typeName.contains("Cube");
    const auto wrap = [&](qsizetype axis) {
        return double(
            word(wraps.value(std::min(axis, wraps.size() - 1)), wrapModes(), tiles ? GL_REPEAT : GL_CLAMP_TO_EDGE));
    };
    const Value border = completeColour(setting(&SamplerSpec::border).evaluate(scope));
    const std::array<double, 13> settings{
        double(minFilter),
        double(magLinear ? GL_LINEAR : GL_NEAREST),
        wrap(0),
        wrap(1),
        wrap(2),
        double(shadow ? word(setting(&SamplerSpec::compare), comparisons(), GL_LEQUAL) : GL_NONE),
        std::max(1.0, setting(&SamplerSpec::anisotropy).number(scope, 1)),
        setting(&SamplerSpec::lodBias).number(scope),
        border[0],
        border[1],
        border[2],
        border[3],
        double(kind)};
    gl::Sampler& sampler = m_frame.device.samplers[settings];
    if (sampler == 0) {
        sampler = gl::Sampler::create();
        const std::array<GLenum, 5> names{GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_S,
                                          GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
        for (size_t i = 0; i < names.size(); ++i)
            glSamplerParameteri(sampler, names[i], GLint(settings[i]));
        glSamplerParameteri(sampler, GL_TEXTURE_COMPARE_MODE, shadow ? GL_COMPARE_REF_TO_TEXTURE : GL_NONE);
        glSamplerParameteri(sampler, GL_TEXTURE_COMPARE_FUNC, shadow ? GLint(settings[5]) : GL_LEQUAL);
        if (GLAD_GL_ARB_texture_filter_anisotropic != 0)
            glSamplerParameterf(sampler, GL_TEXTURE_MAX_ANISOTROPY, float(settings[6]));
        glSamplerParameterf(sampler, GL_TEXTURE_LOD_BIAS, float(settings[7]));
        setBorder(sampler, kind, {border[0], border[1], border[2], border[3]});
    }

    const bool usesMipmaps = minFilter != GL_NEAREST && minFilter != GL_LINEAR;
    if (m_target)
        m_target->requireNotWriting(texture, next, usesMipmaps ? texture.shape.levels : 1, m_state, where);
    if (!m_frame.dry() && (usesMipmaps || texture.parent))
        texture.refreshMipmaps();
    m_step.read(texture);
    const GLuint unit = m_program.info.uniforms[slot.index].binding + slot.element;
    glBindTextureUnit(unit, texture.id(next));
    glBindSampler(unit, sampler);
}

void Binder::bindImage(const Slot& slot, const Feed& feed, const Scope& scope, Texture& texture, bool next) {
    const bool reads = !slot.declaration || !slot.declaration->has("writeonly");
    const bool writes = !slot.declaration || !slot.declaration->has("readonly");
    const int level = feed.level.integer(scope, 0, 0, texture.shape.levels - 1);
    const int layer = feed.layer.integer(scope, 0, 0, texture.shape.layersAt(level) - 1);
    if (!m_frame.dry() && level > 0 && !writes)
        texture.refreshMipmaps();
    if (writes)
        m_step.write(texture, next, !reads || (next && texture.isDouble));
    else
        m_step.read(texture);
    if (writes)
        m_step.begin(texture, level, feed.layer ? layer : -1);
    if (writes && !m_frame.dry())
        texture.markWritten(level);
    m_writesMemory |= writes;
    glBindImageTexture(m_program.info.uniforms[slot.index].binding + slot.element, texture.id(next), level,
                       feed.layer ? GL_FALSE : GL_TRUE, layer,
                       !writes ? GL_READ_ONLY
                       : reads ? GL_READ_WRITE
                               : GL_WRITE_ONLY,
                       (declaredFormat(slot) ? declaredFormat(slot) : texture.shape.format)->internal);
}

QString bufferOfSameName(const Slot& slot, const Project& project) {
    for (const BufferSpec& buffer : project.buffers)
        if (slot.names.contains(buffer.name, Qt::CaseInsensitive))
            return buffer.name;
    return {};
}

void Binder::bindBuffer(const Slot& slot, const Feed& feed, const Scope& scope, Bound& bound) {
    ResourceSet& resources = m_frame.resources;
    const ProgramInfo& info = m_program.info;
    const bool uniform = slot.kind == Slot::Kind::UniformBlock;
    const bool counters = slot.kind == Slot::Kind::Counters;
    const Location where = feed.node          ? feed.node->location
                           : slot.declaration ? slot.declaration->location
                                              : m_step.pass.spec->location;
    bound.text = feed.expr ? resources.bufferChoices()[feed.expr.choose(scope, resources.bufferChoices(), "buffer")]
                           : bufferOfSameName(slot, m_frame.scene.project);
    if (bound.text.isEmpty() && uniform) {
        m_blocks[slot.index] = QByteArray(std::max(info.uniformBlocks[slot.index].size, 16), '\0');
        return;
    }
    if (bound.text.isEmpty()) {
        bound.text = slot.name() + " (unbound)";
        resources.addImplicit(BufferSpec{
            {bound.text, where, {}, counters, false, true}, Expr::constant(unboundBufferRows), {}, slot.layout});
        if (m_frame.isProject())
            m_frame.warn(where, "nothing gives '" + slot.name() + "' a buffer in the pass '" + m_step.pass.spec->name +
                                    "', so it has an empty one; name one in 'uniforms'");
    }
    const auto [name, next] = splitSide(bound.text);
    Buffer& buffer = *(bound.buffer = &resources.buffer(name));

    const int total = int(std::min<qint64>(buffer.bytes(), std::numeric_limits<int>::max()));
    const int offset = feed.offset.integer(scope, 0, 0, total - 1);
    const int size = feed.size.integer(scope, total - offset, 1, total - offset);
    if (offset > 0)
        if (const int alignment = counters ? 4
                                           : gl::integer(uniform ? GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT
                                                                 : GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT);
            offset % alignment != 0)
            feed.offset.fail(
                QString("this driver needs the offset to be a multiple of %1; 256 suits every driver").arg(alignment));
    qint64 needed = 0;
    for (const Field& field : slot.layout.columns)
        needed =
            std::max(needed, field.offset + qint64(std::max(field.rows - 1, 0)) * field.stride + field.type.bytes());
    if (size < needed)
        throw InputError(where, QString("'%1' needs %2 bytes, and gets %3 from the buffer '%4'")
                                    .arg(slot.name())
                                    .arg(needed)
                                    .arg(size)
                                    .arg(name));
    if (const int theirs = slot.layout.stride, ours = buffer.layout.stride;
        theirs > 0 && ours > 0 && theirs % ours != 0 && ours % theirs != 0)
        m_frame.warn(where, QString("elements of '%1' are %2 bytes apart, and those of the buffer '%3' %4; leave out "
                                    "its 'fields' to take the shader's layout")
                                .arg(slot.name())
                                .arg(theirs)
                                .arg(name)
                                .arg(ours));
    for (const Field& theirs : m_frame.dry() && offset == 0 ? slot.layout.columns : QList<Field>()) {
        const Field* ours = buffer.layout.find(theirs.name);
        if (!ours || ours->offset == theirs.offset)
            continue;
        m_frame.warn(where, QString("'%1' is at byte %2 in '%3', and at byte %4 in the buffer '%5'; leave out its "
                                    "'fields' to take the shader's layout")
                                .arg(theirs.name, QString::number(theirs.offset), slot.name(),
                                     QString::number(ours->offset), name));
        break;
    }

    const bool writes = !uniform && !(slot.declaration && slot.declaration->has("readonly"));
    if (writes)
        m_step.write(buffer, next,
                     (next && buffer.isDouble) || (slot.declaration && slot.declaration->has("writeonly")));
    else
        m_step.read(buffer);
    m_writesMemory |= writes;
    bound.offset = offset;
    const int binding = counters ? info.atomicCounters[slot.index].binding
                                 : (uniform ? info.uniformBlocks : info.storageBlocks)[slot.index].binding;
    glBindBufferRange(counters  ? GL_ATOMIC_COUNTER_BUFFER
                      : uniform ? GL_UNIFORM_BUFFER
                                : GL_SHADER_STORAGE_BUFFER,
                      binding, buffer.id(next), offset, uniform ? (size + 15) / 16 * 16 : size);
}

} // namespace sw
