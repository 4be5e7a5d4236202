#include "core/instrument/vocabulary.h"

#include "core/instrument/preprocess.h"

#include <QMultiHash>

namespace sw {
namespace {

/// A declaration at global scope, or a function: tokens [first, end).
struct GlobalItem {
    int first = 0;
    int end = 0;
    /// The name of the function that it defines or announces.
    int name = -1;
    bool isSubroutine = false;
};

GlobalItem globalItemAt(const Tokens& tokens, int first) {
    GlobalItem item{first, first};
    bool initialised = false;
    for (int& at = item.end; at < tokens.size() && !tokens[at].is(u";"); at = tokens.skip(at)) {
        initialised |= tokens[at].is(u"=");
        item.isSubroutine |= tokens[at].is(u"subroutine");
        if (!initialised && tokens[at].is(u"(") && !tokens[at - 1].is(u"layout") && !tokens[at - 1].is(u"subroutine"))
            item.name = at - 1;
        if (tokens[at].is(u"{") && item.name >= 0) {
            at = tokens.closing(at);
            break;
        }
    }
    item.end = std::min(item.end + 1, tokens.size());
    return item;
}

/// A backslash can join two lines in the middle of a word.
ProgramSource withLinesSpliced(ProgramSource program) {
    for (ShaderUnit& unit : program.units) {
        QList<SourceLine>& lines = unit.source.lines;
        for (qsizetype i = lines.size() - 2; i >= 0; --i)
            if (lines[i].text.endsWith('\\'))
                lines[i].text = lines[i].text.chopped(1) + std::exchange(lines[i + 1].text, {});
    }
    return program;
}

/// Undoes the rewriting of printf and assert. Empty for a word that it added.
QString wordAsWritten(const Tokens& tokens, int at) {
    const Token& token = tokens[at];
    return token.is(u"sw_printf") || token.is(u"sw_assert")                ? token.string().mid(3)
           : token.is(u"sw_argument") || tokens[at - 4].is(u"sw_argument") ? QString()
                                                                           : token.string();
}

} // namespace

void Vocabulary::add(const ProgramSource& program, Stage stage) {
    const FlatSource source = preprocessedStage(withLinesSpliced(program), stage);
    const QString text = source.text();
    const Tokens tokens = tokenize(text);
    QMultiHash<QStringView, GlobalItem> unreached;
    QList<GlobalItem> reached;
    for (int at = 0; at < tokens.size();) {
        const GlobalItem item = globalItemAt(tokens, at);
        if (item.name < 0 || item.isSubroutine || tokens[item.name].is(u"main"))
            reached << item;
        else
            unreached.insert(tokens[item.name].text, item);
        at = item.end;
    }
    while (!reached.isEmpty()) {
        const GlobalItem item = reached.takeFirst();
        for (int at = item.first; at < item.end; ++at) {
            const Token& token = tokens[at];
            if (!token.isIdentifier())
                continue;
            const bool called = at != item.name && tokens[at + 1].is(u"(") && !tokens[at - 1].is(u".");
            if (called) {
                reached += unreached.values(token.text);
                unreached.remove(token.text);
            }
            const SourceLine& line = source.lines[token.line];
            const Location place{line.file, line.line, token.column + 1};
            const QString word = wordAsWritten(tokens, at);
            if (line.line > 0 && !words.contains(word))
                words[word] = place;
            if (line.line > 0 && called && !calls.contains(word))
                calls[word] = place;
        }
    }
}

} // namespace sw
