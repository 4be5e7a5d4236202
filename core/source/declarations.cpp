#include "core/source/declarations.h"

#include <QRegularExpression>
#include <QSet>

namespace sw {
namespace {

bool isQualifier(const QString& word) {
    static const QSet<QString> words{
        "const",  "uniform",       "buffer",   "in",       "out",      "attribute", "varying",   "shared", "flat",
        "smooth", "noperspective", "centroid", "sample",   "patch",    "invariant", "precise",   "highp",  "mediump",
        "lowp",   "coherent",      "volatile", "restrict", "readonly", "writeonly", "subroutine"};
    return words.contains(word);
}

class DeclarationScanner {
public:
    DeclarationScanner(const FlatSource& source, bool isVertexStage, Diagnostics& diagnostics)
        : m_source(source), m_text(source.text()), m_isVertexStage(isVertexStage), m_diagnostics(diagnostics),
          m_constants(source.macros) {
        const Tokens all = tokenize(m_text);
        m_code = source.activeCode(all);
        for (int i = 0; i < all.size(); ++i)
            if (all[i].kind == TokenKind::Comment && source.lines[all[i].line].active)
                noteComment(all[i], i == 0 || all[i - 1].line != all[i].line,
                            i + 1 < all.size() && all[i + 1].kind != TokenKind::Comment &&
                                all[i + 1].line == lastLineOf(all[i]));
    }

    Declarations run() {
        m_result.discards = m_code.contains(u"discard");
        m_result.readsFragCoord = m_code.contains(u"gl_FragCoord");
        m_result.setsPointSize = m_code.contains(u"gl_PointSize");
        while (m_at < m_code.size())
            for (const Declaration& declaration : statement(false, 0))
                file(declaration);
        return std::move(m_result);
    }

private:
    struct Comment {
        QString text;
        Location start;
    };

    static int lastLineOf(const Token& token) { return token.line + int(token.text.count('\n')); }

    void noteComment(const Token& token, bool opensLine, bool beforeCode) {
        const Comment comment{token.string(), m_source.locate(token)};
        if (!opensLine) {
            m_trailing[token.line] << comment;
            return;
        }
        const bool annotates = isAnnotating(comment.text);
        Hints hints;
        if (annotates)
            readAnnotations(comment.text, comment.start, hints, m_diagnostics);
        if (!hints.group.isEmpty())
            m_groups[token.line] = {hints.group, comment.start};
        if (beforeCode && annotates)
            m_trailing[lastLineOf(token)] << comment;
        // Prose may stand between an annotation and its declaration, but code that was commented out may not.
        else if (!beforeCode && (annotates || !comment.text.contains(';')))
            for (int line = token.line; line <= lastLineOf(token); ++line)
                m_leading[line] = annotates && line == lastLineOf(token) ? comment : Comment();
    }

    Hints hintsFor(int firstLine, const Token& name, int lastLine) {
        Hints hints;
        // A group reaches to the next one, but not out of its own file.
        for (auto group = m_groups.lowerBound(name.line); group != m_groups.begin() && hints.group.isEmpty();)
            if ((--group)->start.file == m_source.lines[name.line].file)
                hints.group = group->text;
        Diagnostics alreadyReported;
        for (int line = firstLine - 1; m_leading.contains(line); --line)
            readAnnotations(m_leading[line].text, m_leading[line].start, hints, alreadyReported);
        for (int line = name.line; line <= lastLine; ++line) {
            Diagnostics found;
            for (const Comment& comment : m_trailing.value(line))
                readAnnotations(comment.text, comment.start, hints, found);
            appendUnique(m_diagnostics, found);
        }
        return hints;
    }

    const Token& current() const { return m_code[m_at]; }

    void readQualifiers(Declaration& declaration) {
        while (current().isIdentifier()) {
            if (current().is(u"layout") && m_code[m_at + 1].is(u"(")) {
                const int close = m_code.closing(m_at + 1);
                for (const QString& entry : m_code.join(m_at + 2, close).split(','))
                    declaration.layout[entry.section('=', 0, 0).trimmed()] = constant(entry.section('=', 1));
                m_at = close + 1;
                continue;
            }
            const QStringList words = m_source.macros.expand(current().string()).split(' ', Qt::SkipEmptyParts);
            if (!std::all_of(words.begin(), words.end(), isQualifier))
                return;
            declaration.qualifiers += words;
            ++m_at;
            if (words.contains("subroutine") && current().is(u"("))
                m_at = m_code.closing(m_at) + 1;
        }
    }

    QString constant(const QString& text) const {
        const std::optional<qint64> value = m_constants.evaluate(text);
        return value ? QString::number(*value) : text.trimmed();
    }

    QStringList readArraySizes() {
        QStringList sizes;
        while (current().is(u"[")) {
            const int close = m_code.closing(m_at);
            sizes << constant(m_code.join(m_at + 1, close));
            m_at = close + 1;
        }
        return sizes;
    }

    QList<Declaration> readMembers(int depth) {
        const int close = m_code.closing(m_at++);
        QList<Declaration> members;
        while (m_at < close && depth < 16)
            members += statement(true, depth + 1);
        m_at = close + 1;
        return members;
    }

    /// Stops at a comma or semicolon outside brackets.
    void skipExpression() {
        while (m_at < m_code.size() && !current().is(u",") && !current().is(u";"))
            m_at = m_code.skip(m_at);
    }

    void skipFunction() {
        const Token& name = current();
        m_at = m_code.closing(m_at + 1) + 1;
        if (current().is(u"{")) {
            m_result.functions[name.string()] = m_source.locate(name);
            m_at = m_code.closing(m_at) + 1;
        }
    }

    QList<Declaration> statement(bool isMember, int depth) {
        const int firstLine = current().line;
        Declaration base;
        base.generated = m_source.lines.value(firstLine).line == 0;
        readQualifiers(base);
        if (current().is(u";") && (base.has("in") || base.has("out")))
            (base.has("in") ? m_result.inputLayout : m_result.outputLayout).insert(base.layout);
        if (!current().isIdentifier()) {
            m_at = m_code.skip(m_at);
            return {};
        }

        const bool isStruct = current().is(u"struct");
        m_at += isStruct && m_code[m_at + 1].isIdentifier() ? 1 : 0;
        const Token& typeName = m_code[m_at++];
        base.type = typeName.is(u"struct") ? QString("struct@%1").arg(typeName.offset)
                                           : m_source.macros.expand(typeName.string());
        base.location = m_source.locate(typeName);
        if (current().is(u"{")) {
            base.isBlock = !isStruct;
            const QList<Declaration> members = readMembers(depth);
            (isStruct ? m_result.structs[base.type] : base.members) = members;
            if (base.isBlock && !current().isIdentifier())
                return {base};
        }
        base.arraySizes = readArraySizes();
        return declarators(base, firstLine, isMember || base.has("uniform"));
    }

    QList<Declaration> declarators(const Declaration& base, int firstLine, bool annotated) {
        QList<Declaration> found;
        while (current().isIdentifier()) {
            if (m_code[m_at + 1].is(u"(")) {
                skipFunction();
                break;
            }
            Declaration declaration = base;
            const Token& name = m_code[m_at++];
            declaration.name = name.string();
            declaration.location = base.isBlock ? base.location : m_source.locate(name);
            declaration.arraySizes = readArraySizes() + base.arraySizes;
            const int start = m_at;
            skipExpression();
            if (m_code[start].is(u"="))
                declaration.initialiser = m_code.join(start + 1, m_at);
            if (declaration.has("const") && (base.type == "int" || base.type == "uint"))
                m_constants.define(declaration.name, constant(declaration.initialiser));
            if (annotated)
                declaration.hints = hintsFor(firstLine, name, std::max(name.line, current().line));
            found << declaration;
            if (!m_code[m_at++].is(u","))
                break;
        }
        return found;
    }

    void file(Declaration declaration) {
        if (declaration.has("uniform")) {
            m_result.uniforms << declaration;
        } else if (declaration.has("buffer") && declaration.isBlock) {
            m_result.storageBlocks << declaration;
        } else if (declaration.has("in") || declaration.has("attribute") ||
                   (declaration.has("varying") && !m_isVertexStage)) {
            m_result.inputs << declaration;
        } else if (declaration.has("out") || declaration.has("varying")) {
            if (!declaration.layout.contains("stream") && m_result.outputLayout.contains("stream"))
                declaration.layout["stream"] = m_result.outputLayout["stream"];
            m_result.outputs << declaration;
        }
    }

    const FlatSource& m_source;
    QString m_text;
    bool m_isVertexStage;
    Diagnostics& m_diagnostics;
    Macros m_constants;
    Tokens m_code;
    int m_at = 0;
    QMap<int, QList<Comment>> m_trailing;
    QMap<int, Comment> m_leading;
    QMap<int, Comment> m_groups;
    Declarations m_result;
};

} // namespace

std::optional<Declaration> Declarations::findUniform(const QString& driverName) const {
    static const QRegularExpression index(R"(\[\d*\])");
    const QStringList path = QString(driverName).remove(index).split('.');
    const auto named = [](const QList<Declaration>& list, const QString& name) -> const Declaration* {
        for (const Declaration& declaration : list) {
            if ((declaration.isBlock ? declaration.type : declaration.name) == name)
                return &declaration;
            if (declaration.isBlock && declaration.name.isEmpty())
                for (const Declaration& member : declaration.members)
                    if (member.name == name)
                        return &member;
        }
        return nullptr;
    };
    const Declaration* root = named(uniforms, path[0]);
    root = root ? root : named(storageBlocks, path[0]);
    if (!root)
        return std::nullopt;
    Declaration found = *root;
    for (const QString& step : path.mid(1)) {
        const QList<Declaration> members = found.isBlock ? found.members : structs.value(found.type);
        const Declaration* member = named(members, step);
        if (!member)
            return std::nullopt;
        const Declaration outer = found;
        found = *member;
        found.initialiser = outer.initialiser;
        found.hints.group = outer.isBlock ? found.hints.group : outer.hints.group;
        found.hints.style = outer.hints.style == ControlStyle::Hidden ? ControlStyle::Hidden : found.hints.style;
        found.location = outer.isBlock ? found.location : outer.location;
    }
    return found;
}

Declarations scanDeclarations(const FlatSource& source, bool isVertexStage, Diagnostics& diagnostics) {
    return DeclarationScanner(source, isVertexStage, diagnostics).run();
}

} // namespace sw
