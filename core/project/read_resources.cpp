#include "core/project/read_resources.h"

#include "core/project/frame_input.h"
#include "core/project/scene_scope.h"
#include "core/project/schema.h"

#include <QRegularExpression>

namespace sw {
namespace {

void requireIdentifier(const Node& node) {
    static const QRegularExpression identifier(R"(\A[A-Za-z_][A-Za-z0-9_]*\z)");
    if (!identifier.match(node.key).hasMatch())
        node.failAtKey("'" + node.key + "' cannot be a name: use letters, digits and _ only, as in GLSL");
}

template <typename Spec>
Spec resourceFrom(const Node& table, Section section) {
    requireIdentifier(table);
    requireKnownKeys(table, section);
    Spec spec;
    spec.name = table.key;
    spec.location = table.keyLocation;
    // Sampler settings do not touch the contents, so changing one must not restart a simulation.
    const QStringList samplerKeys = sectionKeyNames(Section::Sampler);
    for (const Node& entry : table.items)
        if (!samplerKeys.contains(entry.key))
            spec.fingerprint += entry.key + "=" + entry.fingerprint() + ";";
    spec.reset = table["reset"].boolean();
    spec.isDouble = table["double"].boolean();
    return spec;
}

void requireAtMostOne(const Node& table, const QStringList& keys) {
    const Node* first = nullptr;
    for (const Node& entry : table.items) {
        if (keys.contains(entry.key) && first)
            entry.failAtKey("'" + entry.key + "' and '" + first->key + "' cannot both be given");
        first = keys.contains(entry.key) ? &entry : first;
    }
}

/// Positions may leave out z, and colours alpha.
QList<Expr> readRows(const Node& node) {
    QList<Expr> rows;
    for (const Node& row : node.asList()) {
        if (!row.isList() && !row.isText())
            row.fail("'" + node.key + "' takes a list for each vertex, such as [[0, 1], [1, 0]]");
        rows << row.expr();
    }
    return rows;
}

int boundedInteger(const Node& node, int fallback, int lowest, int highest) {
    return node.expr().integer(Scope(), fallback, lowest, highest);
}

} // namespace

QString overrideText(const Node& node) {
    if (node.isText())
        return node.text;
    if (node.kind == Node::Kind::Boolean)
        return numberText(node.number, Scalar::Bool);
    return valueText(node.expr().evaluate(Scope()), Scalar::Double).replace("dvec", "vec").replace("dmat", "mat");
}

SamplerSpec readSampler(const Node& table) {
    const auto filter = [&](const char* key) { return (table[key] ? table[key] : table["filter"]).expr(); };
    return {filter("min_filter"),       filter("mag_filter"),     table["border"].expr(), table["compare"].expr(),
            table["anisotropy"].expr(), table["lod_bias"].expr(), table["wrap"].exprs()};
}

TextureSpec readTexture(const Node& table, const PathResolver& resolve) {
    auto spec = resourceFrom<TextureSpec>(table, Section::Texture);
    requireAtMostOne(table, {"file", "data", "fill", "view", "buffer"});
    requireAtMostOne(table, {"pattern", "data", "fill", "view", "buffer"});
    requireAtMostOne(table, {"double", "view", "buffer"});
    if (table["type"])
        spec.type = textureTypes().choose(table["type"]);
    if (table["format"])
        spec.format = &textureFormats()[table["format"].choice(textureFormatNames(), "texture format")];
    if (table["pattern"])
        spec.pattern = patternNames()[table["pattern"].choice(patternNames(), "pattern")];
    for (const Node& file : table["file"].asList())
        spec.files << resolve(file);
    spec.size = table["size"].expr();
    spec.levels = table["levels"].expr();
    spec.samples = table["samples"].expr();
    spec.fill = table["fill"].expr();
    spec.cells = table["cells"].expr();
    spec.seed = table["seed"].expr();
    spec.firstLevel = table["level"].expr();
    spec.firstLayer = table["layer"].expr();
    spec.layers = table["layers"].expr();
    spec.mipmaps = table["mipmaps"].boolean(!spec.files.isEmpty() && !table["levels"]);
    spec.flip = table["flip"].boolean(true);
    spec.data = table["data"].exprs();
    spec.dataItems = std::max(1, int(table["data"].asList().size()));
    spec.view = referenceTo(table["view"]);
    spec.buffer = referenceTo(table["buffer"]);
    spec.sampler = readSampler(table);
    return spec;
}

BufferSpec readBuffer(const Node& table) {
    auto spec = resourceFrom<BufferSpec>(table, Section::Buffer);
    requireAtMostOne(table, {"data", "fill"});
    spec.count = table["count"].expr();
    spec.stride = table["stride"].expr();
    spec.data = table["data"].exprs();
    QList<std::pair<QString, FieldType>> members;
    for (const Node& field : table["fields"].asList()) {
        const QStringList words = field.string().simplified().split(' ');
        const std::optional<FieldType> type = FieldType::named(words[0]);
        if (!type || words.size() > 2)
            field.fail(type ? R"(a field is a type and a name, as in "vec3 position")"
                            : "there is no type '" + words[0] + "'" + didYouMean(words[0], FieldType::names()));
        members.append({words.value(1, "value"), *type});
    }
    spec.layout = BufferLayout::packed(members);
    const Node& fill = table["fill"];
    if (fill && !fill.isTable())
        spec.fill.append({{}, fill.expr()});
    for (const Node& entry : fill.isTable() ? fill.items : std::vector<Node>())
        spec.fill.append({{entry.key, entry.keyLocation}, entry.expr()});
    return spec;
}

MeshSpec readMesh(const Node& table, const PathResolver& resolve) {
    auto spec = resourceFrom<MeshSpec>(table, Section::Mesh);
    requireAtMostOne(table, {"shape", "file", "positions"});
    if (table["shape"])
        spec.shape = shapeNames()[table["shape"].choice(shapeNames(), "shape")];
    else if (table["file"])
        spec.file = resolve(table["file"]);
    else if (!table["positions"])
        table.failAtKey("a mesh needs a 'shape', a 'file' or 'positions'");
    spec.size = table["size"].expr();
    spec.radius = table["radius"].expr();
    spec.tube = table["tube"].expr();
    spec.segments = table["segments"].expr();
    spec.fit = table["fit"].boolean(true);
    spec.positions = readRows(table["positions"]);
    spec.normals = readRows(table["normals"]);
    spec.uvs = readRows(table["uvs"]);
    spec.colors = readRows(table["colors"]);
    spec.indices = table["indices"].exprs();
    return spec;
}

ValueSpec readValue(const Node& node) {
    requireIdentifier(node);
    if (reservedNames().contains(node.key))
        node.failAtKey("'" + node.key + "' is a built-in name; choose another");
    if (node.isTable()) {
        requireKnownKeys(node, Section::Value);
        if (!node["value"])
            node.failAtKey("'" + node.key + "' needs a 'value'");
    }
    const Node& given = node.isTable() ? node["value"] : node;
    ValueSpec spec{node.key, node.keyLocation, given.expr()};
    spec.derived = !node.isTable() && !spec.expr.isLiteral();
    Hints& hints = spec.hints;
    if (const Node& range = node["range"]) {
        const Value numbers = range.expr().evaluate(Scope());
        if (numbers.size() < 2 || numbers.size() > 3 || !(numbers[0] < numbers[1]))
            range.fail("a range is [minimum, maximum] or [minimum, maximum, step]");
        hints.hasRange = true;
        hints.minimum = numbers[0];
        hints.maximum = numbers[1];
        hints.step = numbers[2];
    }
    hints.logarithmic = node["log"].boolean() && hints.minimum > 0;
    for (const Node& choice : node["enum"].asList())
        hints.choices << choice.string();
    if (node["control"])
        hints.style = ControlStyle(
            1 + node["control"].choice({"plain", "color", "pad", "direction", "toggle", "hidden"}, "control"));
    hints.group = node["group"].string();
    hints.help = node["help"].string();
    const bool whole = !hints.choices.isEmpty() || (hints.step >= 1 && hints.step == std::floor(hints.step) &&
                                                    hints.minimum == std::floor(hints.minimum));
    spec.scalar = given.kind == Node::Kind::Boolean ? Scalar::Bool : whole ? Scalar::Int : Scalar::Float;
    return spec;
}

RunSpec readRun(const Node& table, RunSpec base, const PathResolver& resolve) {
    if (const Expr size = table["size"].expr()) {
        const Value sides = size.evaluateAs({Scalar::Int, 2}, Scope());
        if (std::min(sides[0], sides[1]) < 1 || std::max(sides[0], sides[1]) > 16384)
            size.fail("each side must be from 1 to 16384");
        base.width = int(sides[0]);
        base.height = int(sides[1]);
    }
    base.time = table["time"].expr().number(Scope(), base.time);
    base.frames = boundedInteger(table["frames"], base.frames, 1, 100000);
    base.fps = table["fps"].real(base.fps);
    if (!(base.fps > 0))
        table["fps"].fail("'fps' must be above zero");
    const std::function<void(const Node&, const QString&)> addSettings = [&](const Node& settings,
                                                                             const QString& prefix) {
        for (const Node& entry : settings.entries())
            entry.isTable() ? addSettings(entry, prefix + entry.key + ".")
                            : base.set.append({{prefix + entry.key, entry.keyLocation}, overrideText(entry)});
    };
    addSettings(table["set"], {});
    if (table["preset"])
        base.preset = referenceTo(table["preset"]);
    if (table["image"])
        base.image = resolve(table["image"]);
    if (table["off"])
        base.off.clear();
    for (const Node& pass : table["off"].asList())
        base.off << referenceTo(pass);
    if (table["keys"])
        base.keys.clear();
    for (const Node& key : table["keys"].entries()) {
        if (!keyCode(key.key))
            key.failAtKey("there is no key '" + key.key + "'" + didYouMean(key.key, keyNames()));
        for (const Node& frame : key.asList())
            base.keys.append({keyCode(key.key).value_or(0), boundedInteger(frame, 0, 0, 100000)});
    }
    if (const Expr mouse = table["mouse"].expr())
        base.mouse = glm::dvec2(mouse.evaluateAs({Scalar::Float, 2}, Scope()).vec3());
    for (const QString& key : sectionKeyNames(Section::Run))
        if (table[key])
            base.fingerprint += key + "=" + table[key].fingerprint() + ";";
    return base;
}

} // namespace sw
