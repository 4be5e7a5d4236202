#include "app/state/default_writer.h"

#include <QRegularExpression>

namespace sw {
namespace {

QString rootName(const Control& control) {
    return control.name.section('.', -1).section('[', 0, 0);
}

QString plainText(const Control& control) {
    return valueText(control.value, control.type.scalar);
}

void writeProjectValue(Document& document, const Control& control) {
    const Node root = parseToml(document.text(), document.path());
    const Node& entry = root["values"][control.name];
    const Node& node = entry.isTable() ? entry["value"] : entry;
    if (!node || node.location.length <= 0 || (node.isList() && node.items.back().location.line != node.location.line))
        throw InputError(control.declared, "cannot find '" + control.name + "' on one line under [values]");
    const QString text = plainText(control);
    document.replace(node.location,
                     node.isText() || control.value.isScalar() ? text : "[" + text.section('(', 1).chopped(1) + "]");
}

/// `text` with `@name(argument)` in the comment that ends the line at `at`, in place of any that is there.
QString withAnnotation(QString text, qsizetype at, const QString& name, const QString& argument,
                       const Location& existing, const Document& document) {
    if (existing.line > 0)
        return text.replace(document.positionOf(existing.line, existing.column), existing.length, argument);
    const qsizetype lineEnd = text.indexOf('\n', at) < 0 ? text.size() : text.indexOf('\n', at);
    const qsizetype comment = text.indexOf("//", at);
    const QString annotation = "@" + name + "(" + argument + ")";
    return comment >= 0 && comment < lineEnd ? text.insert(comment + 2, " " + annotation)
                                             : text.insert(lineEnd, " // " + annotation);
}

} // namespace

bool canWriteDefault(const Control& control) {
    return control.declared.line > 0 && control.baseSource != ValueSource::Builtin &&
           (control.pass.isEmpty() || control.baseSource != ValueSource::Project) &&
           control.declared.length == rootName(control).size() &&
           (!control.name.contains('.') || !control.takesInitialiser) && control.name.count('[') <= 1 &&
           !control.name.contains("].");
}

void writeDefault(Workspace& workspace, const Control& control) {
    Document& document = workspace.documents.open(control.declared.file);
    QList<Control> elements;
    for (const Control& other : workspace.inspection().controls)
        if (other.declared == control.declared &&
            (other.key == control.key || (control.name.endsWith(']') && other.pass == control.pass)))
            elements << other;
    if (control.pass.isEmpty()) {
        writeProjectValue(document, control);
    } else {
        const QString text = document.text();
        if (isInside(document.path(), workspace.environment.libraryFolder()))
            throw InputError(control.declared, "'" + control.name + "' belongs to the shader library");
        // The control knows its places in the text that compiled, and nowhere else.
        if (const LoadReport& load = workspace.live.lastLoad(); !load.ok || load.texts.value(document.path()) != text)
            throw InputError(control.declared, "the shader has changed; try again once it has compiled");
        const Tokens tokens = tokenize(text).withoutComments();
        const int position = document.positionOf(control.declared.line, control.declared.column);
        int at = 0;
        while (at < tokens.size() && tokens[at].offset < position)
            ++at;
        if (!tokens[at].is(rootName(control)))
            throw InputError(control.declared, "the declaration of '" + control.name +
                                                   "' has moved; try again once the shader has compiled");
        const int declaredLength = tokens[at + 1].is(u"[") ? tokens[at + 2].text.toInt() : 0;
        int start = at + 1;
        while (tokens[start].is(u"["))
            start = tokens.skip(start);
        int end = start;
        while (end < tokens.size() && !tokens[end].is(u",") && !tokens[end].is(u";"))
            end = tokens.skip(end);

        const bool array = control.name.endsWith(']');
        const bool number = control.kind == Control::Kind::Number;
        // The driver drops unused elements from the end of an array, and a constructor must list them all.
        const bool inGlsl = number && control.takesInitialiser && control.hints.defaultValue.isEmpty() &&
                            (!array || declaredLength == elements.size());
        QStringList values;
        for (const Control& element : elements)
            values << (!number ? element.text : inGlsl ? glslLiteral(element.value, element.type) : plainText(element));
        const QString value =
            !array ? values.value(0) : (inGlsl ? control.typeName + "[](" : "pick(i, ") + values.join(", ") + ")";
        const int from = tokens[start - 1].end();
        if (inGlsl)
            document.replaceText(QString(text).replace(from, tokens[end - 1].end() - from, " = " + value));
        else if (control.kind == Control::Kind::Texture)
            document.replaceText(withAnnotation(
                text, from, "texture",
                '"' +
                    (QFileInfo(value).isAbsolute() ? QDir(folderOf(document.path())).relativeFilePath(value) : value) +
                    '"',
                control.hints.valueLocation, document));
        else
            document.replaceText(withAnnotation(text, from, "default", value, control.hints.valueLocation, document));
    }
    workspace.flushEdits();
    for (const Control& element : elements)
        workspace.values.set(element.key, {});
    emit workspace.locationWanted(control.declared);
}

} // namespace sw
