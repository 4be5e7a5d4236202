#include "core/render/resource_set.h"

#include <QRegularExpression>
#include <QScopeGuard>

namespace sw {
namespace {

QString valuesAsText(const QSet<QString>& words, const QStringList& candidates, const Scope& scope) {
    QString text;
    for (const QString& name : candidates)
        if (words.contains(name))
            text += name + "=" + valueText(scope.variable(name).value_or(Value()), Scalar::Double) + ";";
    return text;
}

bool usesInput(const SceneScope& scope) {
    return scope.use().clock || scope.use().mouse || scope.use().keys || scope.use().camera;
}

bool canKeep(const Texture& now, const Texture& old) {
    return !now.parent && now.shape.type == old.shape.type && now.shape.format == old.shape.format &&
           now.shape.samples == old.shape.samples;
}
bool canKeep(const Buffer& now, const Buffer& old) {
    return now.layout.stride == old.layout.stride;
}

} // namespace

template <typename Spec, typename Made>
void ResourceSet::add(std::map<QString, Entry<Spec, Made>>& entries, const Spec& spec) {
    Entry<Spec, Made>& entry = entries[spec.name];
    if (entry.inScene)
        return;
    entry.spec = spec;
    entry.inScene = true;
    QStringList& choices = std::is_same_v<Made, Texture>  ? m_textureChoices
                           : std::is_same_v<Made, Buffer> ? m_bufferChoices
                                                          : m_meshChoices;
    if (!spec.implicit || std::is_same_v<Made, GpuMesh>)
        choices << spec.name;
    if (spec.isDouble)
        choices << spec.name + ".next";
}

ResourceSet::ResourceSet(const Project& project, FileReader& reader, const ResourceSet* previous)
    : m_project(project), m_reader(reader) {
    if (previous) {
        const auto inherit = [](auto& entries, const auto& old) {
            for (const auto& [name, entry] : old)
                entries[name] = {{}, entry.made, entry.signature, entry.sizedSignature};
        };
        inherit(m_textures, previous->m_textures);
        inherit(m_buffers, previous->m_buffers);
        inherit(m_meshes, previous->m_meshes);
        m_automaticDepths = previous->m_automaticDepths;
        m_lastSerial = previous->m_lastSerial;
        previous->forEachMade([&](const ResourceSpec& spec, Resource&) {
            if (previous->carriesState(spec))
                m_inheritedState << spec.name;
        });
    }
    for (const TextureSpec& spec : project.textures)
        add(m_textures, spec);
    for (const BufferSpec& spec : project.buffers)
        add(m_buffers, spec);
    for (const MeshSpec& spec : project.meshes)
        add(m_meshes, spec);
    for (const QString& shape : shapeNames())
        add(m_meshes, MeshSpec{{shape, {}, "shape " + shape, false, false, true}, shape});
    for (const PassSpec& pass : project.passes) {
        QList<QuerySpec> queries = pass.queries;
        for (const DrawSpec& draw : pass.draws)
            queries += draw.queries;
        for (const QuerySpec& query : queries)
            m_tallies[query.name.name] = {query.kind, query.stream};
    }
}

void ResourceSet::addImplicit(const TextureSpec& spec) {
    add(m_textures, spec);
}

void ResourceSet::addImplicit(const BufferSpec& spec) {
    add(m_buffers, spec);
}

bool ResourceSet::hasBuffer(const QString& name) const {
    return m_buffers.contains(name) && m_buffers.at(name).inScene;
}

const TextureSpec* ResourceSet::textureSpec(const QString& name) const {
    const auto found = m_textures.find(name);
    return found != m_textures.end() && found->second.inScene ? &found->second.spec : nullptr;
}

void ResourceSet::adopt(const FrameRequest& request) {
    if (m_initialScope && m_initialScope->input().size == request.input.size && m_overrides == request.overrides &&
        m_floatScreen == request.floatPixels)
        return;
    m_overrides = request.overrides;
    m_floatScreen = request.floatPixels;
    m_initialScope = std::make_unique<SceneScope>(m_project, m_overrides, FrameInput{request.input.size}, this);
    m_sizelessScope = std::make_unique<SceneScope>(m_project, m_overrides, FrameInput(), this);
    ++m_epoch;
}

QString ResourceSet::signatureOf(const QSet<QString>& words) const {
    return valuesAsText(words, namesOf(m_project.values), *m_sizelessScope);
}

template <typename Spec, typename Made, typename Make>
Made& ResourceSet::current(Entry<Spec, Made>& entry, const QString& extra, const QString& sizedExtra, Make make) {
    static const QRegularExpression keys(R"((^|[;{])\w+=)");
    const QSet<QString> words = wordsIn(QString(entry.spec.fingerprint).remove(keys));
    const QString signature = entry.spec.fingerprint + extra + signatureOf(words);
    const QString sized = sizedExtra + valuesAsText(words,
                                                    namesOf(m_project.values) << "size"
                                                                              << "width"
                                                                              << "height"
                                                                              << "aspect"
                                                                              << "resolution",
                                                    *m_initialScope);
    if (!entry.made || signature != entry.signature || sized != entry.sizedSignature) {
        const std::shared_ptr<Made> made = make();
        if constexpr (std::is_base_of_v<Resource, Made>) {
            made->name = entry.spec.name;
            made->refill();
            const bool keeps = entry.made && signature == entry.signature && canKeep(*made, *entry.made) &&
                               (carriesState(entry.spec) || m_inheritedState.contains(entry.spec.name));
            if (keeps)
                made->copyFrom(*entry.made);
            made->serial = keeps ? entry.made->serial : ++m_lastSerial;
        }
        entry.made = made;
        entry.signature = signature;
        entry.sizedSignature = sized;
    }
    entry.checkedAt = m_epoch;
    return *entry.made;
}

/// Sizes may name other resources, so making one can lead back to itself.
static auto guardAgainstCycle(QStringList& pending, const ResourceSpec& spec) {
    if (pending.contains(spec.name))
        throw InputError(spec.location,
                         "'" + spec.name + "' depends on itself: " + pending.join(" -> ") + " -> " + spec.name);
    if (pending.size() >= longestChain)
        throw InputError(spec.location, QString("resources depend on one another more than %1 deep").arg(longestChain));
    pending << spec.name;
    return qScopeGuard([&pending] { pending.removeLast(); });
}

Texture& ResourceSet::texture(const QString& name) {
    auto& entry = m_textures.at(name);
    if (entry.checkedAt == m_epoch)
        return *entry.made;
    const auto guard = guardAgainstCycle(m_pending, entry.spec);
    TextureSpec spec = entry.spec;
    if (name == screenName && m_floatScreen && !spec.format)
        spec.format = findTextureFormat("rgba32f");
    QString extra = spec.format ? spec.format->name : QString();
    for (const Reference& file : spec.files) {
        const bool missing = !m_reader.exists(file.name);
        extra += file.name + m_reader.dependencies().value(file.name);
        if (missing && !spec.pattern.isEmpty()) {
            m_reader.warn(
                {{file.location.file, file.location.line, file.location.column},
                 Severity::Warning,
                 "a generated picture stands in for a missing file; to use the real one, save it as " + file.name});
            spec.files.clear();
            break;
        }
    }
    QString sized;
    if (spec.view || spec.buffer)
        sized = QString::number(quintptr(&resource(spec.view ? spec.view.name : spec.buffer.name)));
    else if (spec.files.isEmpty())
        sized = shapeFor(spec, nullptr, m_initialScope->input().size, *m_initialScope).describe();
    return current(entry, extra, sized, [&] {
        return spec.view ? makeView(spec) : spec.buffer ? makeBufferTexture(spec) : makeTexture(spec);
    });
}

std::shared_ptr<Texture> ResourceSet::makeTexture(const TextureSpec& spec) {
    const SceneScope scope(m_project, m_overrides, m_initialScope->input(), this);
    const Image image = spec.files.isEmpty() ? Image() : loadTextureFiles(spec, m_reader);
    auto made = std::make_shared<Texture>(
        shapeFor(spec, spec.files.isEmpty() ? nullptr : &image, scope.input().size, scope), spec.isDouble);
    made->initial = image;
    if (spec.files.isEmpty())
        made->evaluateContents(spec, scope, scope.input());
    made->generatesMipmaps = spec.mipmaps && image.levels.size() <= 1;
    made->live |= spec.reset && usesInput(scope);
    return made;
}

std::shared_ptr<Texture> ResourceSet::makeView(const TextureSpec& spec) {
    const std::shared_ptr<Texture> of = m_textures.at(spec.view.name).made;
    if (of->isDouble || of->shape.type == GL_TEXTURE_BUFFER)
        throw InputError(spec.view.location, "a double or buffer texture cannot have a view");
    const Scope& scope = *m_initialScope;
    TextureShape shape = of->shape;
    const int level = spec.firstLevel.integer(scope, 0, 0, shape.levels - 1);
    const int total = shape.type == GL_TEXTURE_3D ? 1 : shape.layersAt(0);
    const int layer = spec.firstLayer.integer(scope, 0, 0, total - 1);
    shape.size = shape.sizeAt(level);
    shape.levels = spec.levels.integer(scope, shape.levels - level, 1, shape.levels - level);
    shape.type = spec.type != 0 ? spec.type : shape.type;
    shape.format = spec.format ? spec.format : shape.format;
    if (shape.type != GL_TEXTURE_3D)
        shape.size[of->shape.type == GL_TEXTURE_1D_ARRAY ? 1 : 2] =
            spec.layers.integer(scope,
                                shape.type == GL_TEXTURE_CUBE_MAP ? 6
                                : shape.isLayered()               ? total - layer
                                                                  : 1,
                                1, total - layer);
    auto view = std::make_shared<Texture>(shape, of, level, layer);
    if (glIsTexture(view->id()) == GL_FALSE)
        throw InputError(spec.location, "'" + spec.view.name + "' (" + of->shape.describe() + ") cannot be viewed as " +
                                            shape.describe() +
                                            "; a view needs a compatible type and texels of the same size");
    return view;
}

std::shared_ptr<Texture> ResourceSet::makeBufferTexture(const TextureSpec& spec) {
    const std::shared_ptr<Buffer> source = m_buffers.at(spec.buffer.name).made;
    static const QHash<QString, QString> packed{{"unorm8", "8"},  {"unorm16", "16"}, {"float16", "16f"},
                                                {"uint8", "8ui"}, {"int8", "8i"},    {"uint16", "16ui"},
                                                {"int16", "16i"}};
    const FieldType& field = source->layout.columns[0].type;
    const NumericType first = field.shape;
    const QString bits = field.normalised || field.componentBytes() < 4
                             ? packed.value(first.rows == 3 ? QString() : field.name.section('x', 0, 0))
                         : first.scalar == Scalar::Float ? "32f"
                         : first.scalar == Scalar::Int   ? "32i"
                                                         : "32ui";
    if (!spec.format && bits.isEmpty())
        throw InputError(spec.location, "OpenGL has no buffer texture of " + field.name + "; give it a 'format'");
    TextureShape shape{GL_TEXTURE_BUFFER,
                       spec.format ? spec.format : findTextureFormat(QString("rgba").left(first.rows) + bits)};
    shape.size.x = int(source->bytes() / shape.format->bytes);
    auto made = std::make_shared<Texture>(shape);
    made->parent = source;
    return made;
}

void ResourceSet::offerLayout(const QString& buffer, const BufferLayout& layout) {
    if (!hasBuffer(buffer) || m_offeredLayouts.contains(buffer) || layout.columns.isEmpty())
        return;
    m_offeredLayouts[buffer] = layout;
}

BufferLayout ResourceSet::layoutOf(const BufferSpec& spec) const {
    BufferLayout layout = !spec.layout.columns.isEmpty()
                              ? spec.layout
                              : m_offeredLayouts.value(spec.name, BufferLayout::packed({{"value", FieldType::of({})}}));
    layout.stride = spec.stride.integer(*m_initialScope, layout.stride, layout.stride, 1 << 20);
    for (Field& column : layout.columns)
        column.stride = column.rows == 0 ? layout.stride : column.stride;
    return layout;
}

Buffer& ResourceSet::buffer(const QString& name) {
    auto& entry = m_buffers.at(name);
    if (entry.checkedAt == m_epoch)
        return *entry.made;
    const BufferSpec& spec = entry.spec;
    const auto guard = guardAgainstCycle(m_pending, spec);
    const BufferLayout layout = layoutOf(spec);
    const qint64 count = Buffer::countFor(spec, layout, *m_initialScope);
    QByteArray layoutBytes;
    QDataStream stream(&layoutBytes, QIODevice::WriteOnly);
    stream << layout;
    return current(entry, layoutBytes.toHex(), QString::number(count), [&] {
        const SceneScope scope(m_project, m_overrides, m_initialScope->input(), this);
        auto made = std::make_shared<Buffer>(spec, layout, count);
        made->evaluateContents(spec, scope);
        made->live = spec.reset && usesInput(scope);
        return made;
    });
}

GpuMesh& ResourceSet::mesh(const QString& name) {
    auto& entry = m_meshes.at(name);
    if (entry.checkedAt == m_epoch)
        return *entry.made;
    const auto guard = guardAgainstCycle(m_pending, entry.spec);
    const QString& file = entry.spec.file.name;
    // A glTF keeps its vertices in a file beside it, which by convention has the same stem.
    QString stamps;
    for (const QString& path : file.isEmpty() ? QStringList() : QStringList{file, file.section('.', 0, -2) + ".bin"})
        stamps += m_reader.exists(path) ? path + m_reader.dependencies().value(path) : QString();
    return current(entry, stamps, {}, [&] { return std::make_shared<GpuMesh>(entry.spec, *m_initialScope, m_reader); });
}

QString ResourceSet::meshSignature(const QString& name) {
    mesh(name);
    return m_meshes.at(name).signature;
}

Resource& ResourceSet::resource(const QString& name) {
    return hasBuffer(name) ? static_cast<Resource&>(buffer(name)) : texture(name);
}

void ResourceSet::requireRoom() const {
    qint64 total = 0;
    const auto add = [&](const ResourceSpec& spec, qint64 bytes) {
        // One that is too large by itself has a message of its own.
        if (bytes <= largestResource && (total += bytes * (spec.isDouble ? 2 : 1)) > largestScene)
            throw InputError(spec.location,
                             QString("with '%1', the textures and buffers take more than the limit of %2 MiB")
                                 .arg(spec.name)
                                 .arg(largestScene >> 20));
    };
    for (const BufferSpec& spec : m_project.buffers)
        if (spec.count)
            add(spec, layoutOf(spec).bytesFor(Buffer::countFor(spec, layoutOf(spec), *m_initialScope)));
    for (const TextureSpec& spec : m_project.textures)
        if (spec.files.isEmpty() && !spec.view && !spec.buffer)
            add(spec, shapeFor(spec, nullptr, m_initialScope->input().size, *m_initialScope).bytes());
}

void ResourceSet::makeAll() {
    requireRoom();
    for (const BufferSpec& spec : m_project.buffers)
        buffer(spec.name);
    for (const TextureSpec& spec : m_project.textures)
        texture(spec.name);
    for (const MeshSpec& spec : m_project.meshes)
        mesh(spec.name);
}

Texture& ResourceSet::automaticDepth(const Texture& colour, int level, int layer) {
    const bool layered = layer < 0 && colour.shape.isLayered();
    const int samples = colour.shape.samples;
    const glm::ivec3 size = colour.shape.sizeAt(level);
    const GLenum type = samples > 0 ? (layered ? GL_TEXTURE_2D_MULTISAMPLE_ARRAY : GL_TEXTURE_2D_MULTISAMPLE)
                        : layered   ? GL_TEXTURE_2D_ARRAY
                                    : GL_TEXTURE_2D;
    const TextureShape shape{
        type, findTextureFormat("depth24_stencil8"), {size.x, size.y, layered ? size.z : 1}, 1, samples};
    const QString name = "depth of " + colour.name +
                         QString(", level %1, layer %2").arg(level).arg(colour.shape.isLayered() ? layer : -1);
    std::shared_ptr<Texture>& depth = m_automaticDepths[name];
    if (!depth || depth->shape != shape) {
        depth = std::make_shared<Texture>(shape);
        depth->name = name;
    }
    return *depth;
}

void ResourceSet::dropUnused() {
    const auto unused = [](const auto& entry) { return !entry.second.inScene; };
    std::erase_if(m_textures, unused);
    std::erase_if(m_buffers, unused);
    std::erase_if(m_meshes, unused);
    std::erase_if(m_automaticDepths,
                  [&](const auto& depth) { return !textureSpec(depth.first.section(' ', 2, 2).chopped(1)); });
    m_inheritedState.clear();
}

} // namespace sw
