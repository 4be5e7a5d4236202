#include "core/language/code_model.h"
#include "core/project/functions.h"
#include "core/project/scene_scope.h"
#include "core/project/schema.h"

#include <QDir>
#include <QRegularExpression>

namespace sw {
namespace {

/// Where a place in a TOML file is. It is worked out from the text before it alone, since a file that is being typed
/// rarely parses.
struct TomlPlace {
    QStringList path;
    /// Empty where a key is being written.
    QString key;
    bool inString = false;
    bool inComment = false;
    bool inHeader = false;
};

TomlPlace placeIn(const QString& before) {
    static const QRegularExpression piece(
        R"re((?<header>^[ \t]*\[\[?(?<name>[\w.]*)(?<closed>\]\]?)?)|(?<comment>#.*)|(?<key>[\w.-]+|"[^"\n]*")[ \t]*=|)re"
        R"re((?<string>"""[\s\S]*?(?:"""|\z)|"(?:\\.|[^"\\\n])*"?|'[^'\n]*'?)|(?<dotted>[\w.]+\.(?=\w*\z))|[\[\]{},\n])re",
        QRegularExpression::MultilineOption);
    struct Open {
        QStringList path;
        QString key;
        bool isList;
    };
    TomlPlace place;
    QStringList table;
    QList<Open> open;
    for (qsizetype at = 0;;) {
        QRegularExpressionMatch match = piece.match(before, at);
        if (!match.hasMatch())
            return place;
        const bool header = match.capturedLength("header") > 0;
        const QString text = header && !open.isEmpty() ? "[" : match.captured();
        at = header && !open.isEmpty() ? before.indexOf('[', match.capturedStart()) + 1 : match.capturedEnd();
        const bool last = at == before.size();
        if (header && open.isEmpty()) {
            place = {table = match.captured("name").split('.'),
                     {},
                     false,
                     false,
                     last && match.capturedLength("closed") == 0};
        } else if (match.capturedLength("key") > 0 || (match.capturedLength("dotted") > 0 && place.key.isEmpty())) {
            place.path += (match.captured("key") + match.captured("dotted")).split('.');
            place.key = place.path.takeLast();
        } else if (text == "{" || text == "[") {
            open << Open{place.path, place.key, text == "["};
            if (text == "{")
                place.path << std::exchange(place.key, {});
        } else if ((text == "}" || text == "]") && !open.isEmpty()) {
            const Open closed = open.takeLast();
            place = {closed.path, closed.key};
        } else if (text == "," && !open.isEmpty() && !open.last().isList) {
            place = {open.last().path + QStringList{open.last().key}};
        } else if (text == "\n" && open.isEmpty()) {
            place = {table};
        }
        place.inComment = last && text.startsWith('#');
        place.inString = last && match.capturedLength("string") > 0 && (text.size() == 1 || !text.endsWith(text[0]));
    }
}

std::optional<Section> sectionAt(const QStringList& path) {
    static const QMap<QString, Section> named{{"textures", Section::Texture},
                                              {"buffers", Section::Buffer},
                                              {"meshes", Section::Mesh},
                                              {"values", Section::Value},
                                              {"objects", Section::Draw}};
    static const QMap<QString, Section> nested{
        {"passes", Section::Pass},       {"checks", Section::Check}, {"camera", Section::Camera},
        {"state", Section::State},       {"draws", Section::Draw},   {"mesh", Section::Mesh},
        {"target", Section::Attachment}, {"clear", Section::Clear},  {"copy", Section::Copy},
        {"blit", Section::Copy},         {"against", Section::Run},  {"thumbnail", Section::Run},
        {"cases", Section::Run},         {"steps", Section::Step},   {"exercise", Section::Exercise}};
    static const QMap<QString, Section> entries{
        {"uniforms", Section::Binding}, {"attributes", Section::Attribute}, {"query", Section::Query}};
    if (path.isEmpty())
        return Section::Top;
    if (path == QStringList{"checks", "target"})
        return Section::Likeness;
    if (path.size() == 2 && named.contains(path[0]))
        return named[path[0]];
    if (entries.contains(path.value(path.size() - 2)))
        return entries[path[path.size() - 2]];
    return nested.contains(path.last()) ? std::optional(nested[path.last()]) : std::nullopt;
}

QStringList namesUnder(const QString& text, const QString& kinds) {
    QStringList names;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(R"(^\s*\[\[?(?:)" + kinds + R"()\.(\w+))", QRegularExpression::MultilineOption)
             .globalMatch(text))
        names << match.captured(1);
    names.removeDuplicates();
    return names;
}

QStringList valueNames(const QString& text) {
    static const QRegularExpression key(R"(^(\w+)\s*=)", QRegularExpression::MultilineOption);
    QStringList names = namesUnder(text, "values");
    for (const QRegularExpressionMatch& match : key.globalMatch(text.section("[values]", 1).section("\n[", 0, 0)))
        names << match.captured(1);
    return names;
}

QStringList wordsFor(const TomlPlace& place, const QString& text, const QString& folder) {
    const QString& key = place.key;
    const QStringList textures = namesUnder(text, "textures") << screenName;
    const QStringList buffers = namesUnder(text, "buffers");
    const QString owner = place.path.value(place.path.size() - 1);
    if (const StateKey* state = owner == "state" ? findNamed(stateKeys(), key) : nullptr;
        state && state->words.value(0))
        return state->words[0]->names;
    if (key == "shaders" || key == "common" || key == "file" || key == "image") {
        QStringList files = QDir(folder).entryList(QDir::Files);
        files.removeIf([&](const QString& name) {
            return key == "shaders" || key == "common" ? !isShaderFile(name) : !isImageFile(name) && !isModelFile(name);
        });
        if (owner != "uniforms")
            return files;
    }
    const QMap<QString, QStringList> byKey{{"format", textureFormatNames()},
                                           {"type", textureTypes().names},
                                           {"pattern", patternNames()},
                                           {"shape", shapeNames()},
                                           {"mesh", namesUnder(text, "meshes") + shapeNames()},
                                           {"topology", topologies().names},
                                           {"when", {"frame", "once"}},
                                           {"dialect", dialectKeywords()},
                                           {"filter", filters().names},
                                           {"min_filter", filters().names},
                                           {"mag_filter", filters().names.mid(0, 2)},
                                           {"wrap", wrapModes().names},
                                           {"compare", comparisons().names},
                                           {"kind", queryKinds().names},
                                           {"draws", namesUnder(text, "objects")},
                                           {"fields", FieldType::names()},
                                           {"target", textures},
                                           {"texture", textures},
                                           {"buffer", buffers},
                                           {"indices", buffers},
                                           {"indirect", buffers},
                                           {"attributes", buffers},
                                           {"from", textures + buffers},
                                           {"to", textures + buffers},
                                           {"of", textures + buffers}};
    if (owner == "query" || owner == "attributes")
        return owner == "query" ? queryKinds().names : buffers;
    if (owner != "uniforms" && owner != "camera" && owner != "values" && byKey.contains(key))
        return byKey[key];
    return (owner == "uniforms" || key == "view" ? textures + buffers : QStringList()) + valueNames(text) +
           reservedNames() + functionNames();
}

} // namespace

Completions completeProjectFile(const QString& text, int offset, const QString& folder, const QStringList& uniforms) {
    Completions result{offset};
    const TomlPlace place = placeIn(text.left(offset));
    const bool isFile = QStringList{"shaders", "common", "file"}.contains(place.key);
    while (result.start > 0 && (text[result.start - 1].isLetterOrNumber() || text[result.start - 1] == '_' ||
                                (isFile && QString(".-").contains(text[result.start - 1]))))
        --result.start;
    const auto offer = [&](const QStringList& words) {
        for (const QString& word : words)
            result.items << Completion{word};
    };
    if (place.inComment)
        return result;
    if (place.inHeader)
        offer(place.path.size() == 1 ? QStringList{"passes", "textures", "buffers", "meshes", "objects", "values",
                                                   "uniforms", "camera", "checks"}
                                     : QStringList());
    else if (!place.key.isEmpty())
        offer(place.inString ? wordsFor(place, text, folder) : QStringList());
    else if (const QString owner = place.path.value(place.path.size() - 1); owner == "uniforms" || owner == "set")
        offer(uniforms + (owner == "set" ? valueNames(text) : QStringList()));
    else if (const std::optional<Section> section = sectionAt(place.path))
        for (const SchemaKey& key : sectionKeys(*section))
            result.items << Completion{key.name, key.help, Completion::Kind::Keyword};
    return result;
}

} // namespace sw
