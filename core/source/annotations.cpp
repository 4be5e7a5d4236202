#include "core/source/annotations.h"

#include <QMap>
#include <QRegularExpression>

namespace sw {
namespace {

const QMap<QString, ControlStyle>& styleAnnotations() {
    static const QMap<QString, ControlStyle> styles{
        {"color", ControlStyle::Color},         {"colour", ControlStyle::Color},  {"pad", ControlStyle::Pad},
        {"direction", ControlStyle::Direction}, {"toggle", ControlStyle::Toggle}, {"plain", ControlStyle::Plain},
        {"hidden", ControlStyle::Hidden}};
    return styles;
}

QString unquoted(const QString& text) {
    const QString trimmed = text.trimmed();
    return trimmed.size() > 1 && trimmed.startsWith('"') && trimmed.endsWith('"') ? trimmed.mid(1, trimmed.size() - 2)
                                                                                  : trimmed;
}

qsizetype closingBracket(const QString& text, qsizetype open) {
    int depth = 0;
    bool quoted = false;
    for (qsizetype i = open; i < text.size(); ++i) {
        quoted ^= text[i] == '"';
        depth += quoted ? 0 : text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
        if (depth == 0)
            return i;
    }
    return -1;
}

QString readRange(const QString& argument, Hints& hints) {
    QList<double> numbers;
    for (QString part : argument.split(',')) {
        bool ok = false;
        numbers << part.remove('f').toDouble(&ok);
        if (!ok || !std::isfinite(numbers.last()))
            return "@range takes numbers, as in @range(0, 1)";
    }
    if (numbers.size() < 2 || numbers.size() > 3)
        return "@range takes a minimum, a maximum and, if wanted, a step";
    if (numbers[0] >= numbers[1])
        return "the minimum of @range must be below its maximum";
    hints.hasRange = true;
    hints.minimum = numbers[0];
    hints.maximum = numbers[1];
    hints.step = std::abs(numbers.value(2));
    return {};
}

/// Returns what is wrong with the annotation, if anything.
QString applyAnnotation(const QString& name, const QString& argument, const Location& argumentStart, Hints& hints) {
    if (styleAnnotations().contains(name)) {
        hints.style = styleAnnotations()[name];
    } else if (name == "log") {
        hints.logarithmic = true;
    } else if (!annotationNames().contains(name)) {
        return "unknown annotation '@" + name + "'" + didYouMean(name, annotationNames()).replace(" '", " '@");
    } else if (argument.trimmed().isEmpty()) {
        return "@" + name + (name == "group" ? " needs a name" : " needs a value in brackets");
    } else if (name == "range") {
        return readRange(argument, hints);
    } else if (name == "enum") {
        hints.choices.clear();
        for (const QString& choice : argument.split(','))
            hints.choices << unquoted(choice);
    } else if (name == "group") {
        hints.group = unquoted(argument);
    } else {
        (name == "texture" ? hints.texture : hints.defaultValue) = name == "texture" ? unquoted(argument) : argument;
        hints.valueLocation = argumentStart;
    }
    return {};
}

} // namespace

QStringList annotationNames() {
    return styleAnnotations().keys() + QStringList{"range", "log", "enum", "texture", "default", "group"};
}

void readAnnotations(const QString& comment, const Location& start, Hints& hints, Diagnostics& diagnostics) {
    static const QRegularExpression annotation(R"((?<![\w.])@([A-Za-z]+)(\s*\()?)");
    static const QRegularExpression decoration(R"(^/[/*]+[<!]?|\*+/$)");
    static const QRegularExpression margin(R"(\n[ \t]*\*+)");
    const auto place = [&](qsizetype offset, qsizetype length) {
        const qsizetype lineStart = offset > 0 ? comment.lastIndexOf('\n', offset - 1) + 1 : 0;
        return Location{start.file, start.line + int(comment.left(offset).count('\n')),
                        int(offset - lineStart) + (lineStart == 0 ? start.column : 1), int(length)};
    };
    QString prose;
    qsizetype at = 0;
    for (auto match = annotation.match(comment); match.hasMatch(); match = annotation.match(comment, at)) {
        prose += comment.mid(at, match.capturedStart() - at);
        const QString name = match.captured(1);
        const bool takesNothing = styleAnnotations().contains(name) || name == "log";
        at = match.capturedEnd(1);
        qsizetype argumentStart = at;
        QString argument;
        QString fault;
        if (match.capturedLength(2) > 0 && !takesNothing) {
            argumentStart = match.capturedEnd();
            const qsizetype close = closingBracket(comment, argumentStart - 1);
            fault = close < 0 ? "@" + name + " lacks its closing bracket" : QString();
            argument = comment.mid(argumentStart, close - argumentStart);
            at = close < 0 ? comment.size() : close + 1;
        } else if (name == "group") {
            argument = comment.mid(at).section('\n', 0, 0).section('@', 0, 0);
            at += argument.size();
            argument.remove("*/");
        }
        if (fault.isEmpty())
            fault = applyAnnotation(name, argument, place(argumentStart, argument.size()), hints);
        if (!fault.isEmpty())
            diagnostics << Diagnostic{place(match.capturedStart(), at - match.capturedStart()), Severity::Warning,
                                      fault};
    }
    prose = prose.append(comment.mid(at)).remove(decoration).replace(margin, " ").simplified();
    if (!prose.isEmpty())
        hints.help = prose;
    if (hints.logarithmic && hints.hasRange && hints.minimum <= 0) {
        hints.logarithmic = false;
        diagnostics << Diagnostic{place(0, comment.size()), Severity::Warning, "@log needs a range above zero"};
    }
}

bool isAnnotating(const QString& comment) {
    static const QRegularExpression opening(R"(^/[/*]+[\s*]*@([A-Za-z]+))");
    // After other words it takes brackets to tell, and a semicolon says that they are code that was commented out.
    static const QRegularExpression later(R"(^[^;@`]*\s@(range|enum|texture|default)\()");
    if (comment.contains(later))
        return true;
    const QRegularExpressionMatch match = opening.match(comment);
    return match.hasMatch() && (annotationNames().contains(match.captured(1)) ||
                                !nearestName(match.captured(1), annotationNames()).isEmpty());
}

} // namespace sw
