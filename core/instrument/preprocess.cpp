#include "core/instrument/preprocess.h"

namespace sw {
namespace {

/// Returns the index after the directive that opens at `at`.
int obeyDirective(const Tokens& tokens, int at, bool active, Macros& macros, QStringList& kept) {
    int end = at + 1;
    while (tokens[end].inDirective && !tokens[end].opensDirective)
        ++end;
    const Token& word = tokens[at + 1];
    if (!active || end < at + 3)
        return end;
    if (word.is(u"define") && !tokens[at + 2].text.startsWith(u"sw_")) {
        Tokens definition;
        for (int i = at + 2; i < end; ++i)
            definition.append(tokens[i]);
        macros.define(definition);
    } else if (word.is(u"undef")) {
        macros.undefine(tokens[at + 2].string());
    } else if (word.is(u"extension") || word.is(u"pragma")) {
        kept << tokens.join(at, end);
    }
    return end;
}

} // namespace

Preprocessed preprocess(const ShaderUnit& unit, int line, const QString& expression) {
    Preprocessed result{unit.source, {}, expression};
    for (SourceLine& each : result.source.lines) {
        each.text.clear();
        each.shifts.clear();
    }
    const QString text = unit.source.text();
    const Tokens tokens = tokenize(text).withoutComments();
    Macros macros = unit.version.predefinedMacros();
    for (int i = 0; i < tokens.size();) {
        const Token& token = tokens[i];
        if (line >= 0 && token.line >= line) {
            result.expression = macros.expand(expression);
            line = -1;
        }
        const bool active = unit.source.lines[token.line].active;
        if (token.opensDirective) {
            i = obeyDirective(tokens, i, active, macros, result.directives);
            continue;
        }
        const int first = i++;
        if (!active)
            continue;
        QString words = token.string();
        if (token.isIdentifier() && macros.isDefined(words) == true) {
            const auto hasDirective = [&](int open) {
                return std::any_of(tokens.begin() + open, tokens.begin() + tokens.closing(open),
                                   std::mem_fn(&Token::inDirective));
            };
            while (tokens[i].is(u"(") && !hasDirective(i))
                i = std::min(tokens.skip(i), tokens.size());
            words = macros.expand(tokens.join(first, i));
        }
        // The copy has more lines above this one than the original.
        if (words.contains("__LINE__"))
            words.replace(QRegularExpression(R"(\b__LINE__\b)"), QString::number(token.line + 1));
        QString& into = result.source.lines[token.line].text;
        // What a macro gives must not run together with its neighbours.
        const bool apart = words != token.text || !into.endsWith(tokens[first - 1].text);
        into += QString(into.isEmpty()                                    ? token.column
                        : apart || tokens[first - 1].end() < token.offset ? 1
                                                                          : 0,
                        ' ') +
                words + (words == token.text ? "" : " ");
    }
    return result;
}

FlatSource preprocessedStage(const ProgramSource& program, Stage stage) {
    FlatSource joined;
    for (const ShaderUnit& unit : program.units)
        if (unit.stage == stage)
            joined.lines += preprocess(unit).source.lines;
    return joined;
}

QString preprocessedText(const ShaderUnit& unit) {
    const Preprocessed expanded = preprocess(unit);
    QStringList lines = QStringList{unit.version.directive()} + expanded.directives;
    QString file = "?";
    for (const SourceLine& line : expanded.source.lines) {
        if (line.text.trimmed().isEmpty())
            continue;
        if (std::exchange(file, line.file) != line.file)
            lines << "\n// " + (line.line == 0 ? "generated" : fileNameOf(file) + ":" + QString::number(line.line));
        lines << line.text;
    }
    return lines.join('\n');
}

} // namespace sw
