#include "core/project/read_course.h"

#include "core/project/schema.h"

#include <QDir>
#include <QRegularExpression>

namespace sw {
namespace {

double numberWithin(const Node& node, double fallback, double lowest, double highest) {
    const double number = node.real(fallback);
    if (!(number >= lowest && number <= highest))
        node.fail(QString("'%1' must be from %2 to %3").arg(node.key, numberText(lowest), numberText(highest)));
    return number;
}

std::optional<Likeness> readLikeness(const Node& node) {
    Likeness likeness;
    if (!node.isTable())
        return node.boolean() ? std::optional(likeness) : std::nullopt;
    requireKnownKeys(node, Section::Likeness);
    likeness.tolerance = numberWithin(node["tolerance"], likeness.tolerance, 0, 1);
    likeness.edges = int(numberWithin(node["edges"], likeness.edges, 0, 4));
    likeness.outliers = numberWithin(node["outliers"], likeness.outliers, 0, 1);
    return likeness;
}

QStringList readIdentifiers(const Node& list) {
    static const QRegularExpression identifier(R"(\A[A-Za-z_][A-Za-z0-9_]*\z)");
    QStringList names;
    for (const Node& item : list.asList())
        if (!identifier.match(names.emplace_back(item.string())).hasMatch())
            item.fail("'" + list.key + "' takes single GLSL words, such as \"reflect\"");
    return names;
}

QStringList describeSettings(const Node& table, const QString& prefix) {
    QStringList parts;
    for (const Node& entry : table.items) {
        if (entry.isTable())
            parts += describeSettings(entry, entry.key == "set" ? prefix : prefix + entry.key + ".");
        else
            parts << prefix + entry.key + " = " +
                         (entry.key == "off" ? entry.asList().at(0).text : overrideText(entry));
    }
    return parts;
}

QList<CheckCase> readCases(const Node& check, const PathResolver& resolve) {
    const RunSpec common = readRun(check, {}, resolve);
    const Node& against = check["against"];
    requireKnownKeys(against, Section::Run);
    if (check["cases"] && check["cases"].asList().empty())
        check["cases"].fail("'cases' needs at least one run, such as { time = 1 }");
    QList<CheckCase> cases;
    for (Node table : check["cases"] ? check["cases"].asList() : std::vector{Node()}) {
        requireKnownKeys(table, Section::Run);
        if (const Node& image = table["image"] ? table["image"] : check["image"])
            image.failAtKey("a reference image belongs in against = { image = ... }");
        CheckCase& added = cases.emplace_back(CheckCase{readRun(table, common, resolve)});
        if (against)
            added.against = readRun(against, added.run, resolve);
        std::erase_if(table.items, [](const Node& entry) { return entry.isList() && entry.items.empty(); });
        added.description = describeSettings(table, {}).join(", ");
    }
    return cases;
}

/// A path that stays inside the project, in its plain spelling.
QString innerPath(const Node& node) {
    QString path = QDir::cleanPath(QString(node.string()).replace('\\', '/'));
    if (path.isEmpty() || path == "." || QDir::isAbsolutePath(path) || (path + '/').startsWith("../"))
        node.fail("'" + node.text + "' must lie inside the project's folder");
    return path;
}

} // namespace

CheckSpec readCheck(const Node& table, const PathResolver& resolve) {
    requireKnownKeys(table, Section::Check);
    CheckSpec spec{.location = table.location,
                   .cases = readCases(table, resolve),
                   .of = referenceTo(table["of"]),
                   .level = table["level"].expr(),
                   .layer = table["layer"].expr(),
                   .region = table["region"].expr(),
                   .value = table["value"].expr(),
                   .equals = table["equals"].expr(),
                   .tolerance = table["tolerance"].expr(),
                   .atLeast = table["at_least"].expr(),
                   .atMost = table["at_most"].expr(),
                   .target = readLikeness(table["target"]),
                   .calls = readIdentifiers(table["calls"]),
                   .neverCalls = readIdentifiers(table["never_calls"]),
                   .uses = readIdentifiers(table["uses"]),
                   .neverUses = readIdentifiers(table["never_uses"]),
                   .weight = numberWithin(table["weight"], 1, 0, 1000000),
                   .advice = table["advice"].string()};
    if (!spec.value && (spec.equals || spec.atLeast || spec.atMost || (!spec.target && !spec.readsSource())))
        table.fail("a check needs a 'value' to measure, a 'target', or words to look for in the code");
    if (spec.tolerance && !spec.equals)
        table["tolerance"].failAtKey(spec.target ? "a picture's tolerance goes in target = { tolerance = ... }"
                                                 : "'tolerance' needs 'equals'");
    spec.name = table["name"].string(spec.value    ? spec.value.text()
                                     : spec.target ? "The picture is like the target"
                                                   : "The code is written as asked");
    return spec;
}

Teaching readTeaching(const Node& root, const PathResolver& resolve) {
    Teaching teaching;
    for (const Node& step : root["steps"].asList()) {
        requireKnownKeys(step, Section::Step);
        const QString folder = step["folder"] ? innerPath(step["folder"]) : QString();
        if (step["folder"] && !QFileInfo(absolutePath(folder, resolve.folder)).isDir())
            step["folder"].fail("there is no folder '" + folder + "'");
        teaching.steps << LessonStep{step["title"].string(), step["text"].string().simplified(), folder};
    }
    const Node& exercise = root["exercise"];
    requireKnownKeys(exercise, Section::Exercise);
    for (const Node& file : exercise["editable"].asList()) {
        const QString& name = teaching.editable.emplace_back(innerPath(file));
        if (name.endsWith(".toml", Qt::CaseInsensitive) || isImageFile(name) || isModelFile(name) ||
            isInside(name, solutionFolderName))
            file.fail("only shaders and their includes can be editable, and not those of the solution");
        if (const QString path = absolutePath(name, resolve.folder); !resolve.reader.exists(path))
            FileReader::throwMissing(path, file.location);
    }
    if (exercise && teaching.editable.isEmpty())
        exercise.failAtKey(R"(an exercise needs the files that a student changes, as in editable = ["main.frag"])");
    for (const Node& hint : exercise["hints"].asList())
        teaching.hints << hint.string().trimmed();
    return teaching;
}

} // namespace sw
