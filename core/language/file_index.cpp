#include "core/language/file_index.h"

#include "core/source/glsl_type.h"

#include <QRegularExpression>
#include <QSet>

namespace sw {
namespace {

bool isOneOfWords(const Token& token, std::initializer_list<QStringView> words) {
    return std::any_of(words.begin(), words.end(), [&](QStringView word) { return token.is(word); });
}

bool isStorageWord(const Token& token) {
    return isOneOfWords(token, {u"uniform", u"in", u"out", u"buffer", u"varying", u"attribute"});
}

bool isQualifierWord(const Token& token) {
    return isStorageWord(token) ||
           isOneOfWords(token, {u"const",         u"inout",    u"shared",    u"flat",      u"smooth",
                                u"noperspective", u"centroid", u"patch",     u"sample",    u"highp",
                                u"mediump",       u"lowp",     u"invariant", u"precise",   u"coherent",
                                u"volatile",      u"restrict", u"readonly",  u"writeonly", u"subroutine"});
}

class SymbolScanner {
public:
    explicit SymbolScanner(FileIndex& index) : m_index(index) {
        for (const Token& comment : index.comments)
            m_commentEndingOn[comment.line + int(comment.text.count('\n'))] = &comment;
        for (int i = 0; i < index.tokens.size(); ++i) {
            if (index.tokens[i].opensDirective)
                readDirective(i);
            else if (!index.tokens[i].inDirective)
                m_code.append(index.tokens[i]);
        }
    }

    void run() {
        for (int i = 0; i < m_code.size(); ++i) {
            const Token& token = m_code[i];
            if (token.is(u"{"))
                open(i);
            else if (token.is(u"}") && !m_scopes.empty())
                i = close(i);
            else if (token.is(u";") && !m_scopes.empty() && m_scopes.back().loopEndsAfter >= 0 &&
                     i > m_scopes.back().loopEndsAfter)
                endLoops(i);
            else if (token.is(u"for") && m_code[i + 1].is(u"("))
                m_scopes.push_back({{}, {}, std::min(m_code.closing(i + 1), i + 200)});
            else if (startsDeclaration(i))
                i = declaration(i, i + 1, token.string());
        }
        closeAll(int(m_index.text.size()) + 1);
    }

private:
    struct OpenScope {
        QList<qsizetype> symbols;
        /// Set inside a struct or block.
        QString owner;
        /// For the variables of a `for`: the index of its closing bracket.
        int loopEndsAfter = -1;
        bool isBlock = false;
        int typeToken = 0;
    };

    void readDirective(int at) {
        static const QRegularExpression include(R"re(include\s*(["<])([^">]*))re");
        const Tokens& tokens = m_index.tokens;
        int end = at + 1;
        while (tokens[end].inDirective && !tokens[end].opensDirective)
            ++end;
        if (tokens[at + 1].is(u"define") && at + 2 < end) {
            add(tokens[at + 2], Symbol::Kind::Macro, {}, tokens.join(at, std::min(end, at + 40)), tokens[at].line);
        } else if (const auto match = include.match(tokens[at + 1].is(u"include") ? tokens.join(at, end) : QString());
                   match.hasMatch()) {
            m_index.includes << FileIndex::Include{match.captured(2), match.captured(1) == "<", tokens[at].line + 1};
        }
    }

    QString commentFor(int firstLine, const Token& name) const {
        static const QRegularExpression marks(R"(^/[/*]+\s?|\s*\*/$)");
        const auto standsAlone = [&](const Token* comment) {
            return QStringView(m_index.text)
                .mid(comment->offset - comment->column, comment->column)
                .trimmed()
                .isEmpty();
        };
        if (const Token* trailing = m_commentEndingOn.value(name.line); trailing && trailing->offset > name.offset)
            return trailing->string().remove(marks).trimmed();
        QStringList lines;
        for (const Token* above = m_commentEndingOn.value(firstLine - 1);
             above && standsAlone(above) && lines.size() < 6; above = m_commentEndingOn.value(above->line - 1))
            lines.prepend(above->string().remove(marks));
        return lines.join(' ').simplified();
    }

    Symbol& add(const Token& name, Symbol::Kind kind, const QString& type, const QString& written, int firstLine) {
        return m_index.symbols.emplace_back(Symbol{
            name.string(), kind, type, written, commentFor(firstLine, name), {}, m_index.locate(name), name.offset});
    }

    int afterBrackets(int at, QString& type) const {
        for (; m_code[at].is(u"[") && m_code.closing(at) < m_code.size(); at = m_code.skip(at))
            type += "[]";
        return at;
    }

    bool startsDeclaration(int at) const {
        const Token& type = m_code[at];
        QString unused;
        const int name = type.isIdentifier() ? afterBrackets(at + 1, unused) : at;
        if (name == at || !m_code[name].isIdentifier() || isQualifierWord(type) || isQualifierWord(m_code[name]) ||
            isOneOfWords(type, {u"return", u"else", u"case", u"do", u"struct", u"precision", u"layout"}) ||
            numericType(m_code[name].text) ||
            isOneOfWords(m_code[name], {u"return", u"if", u"for", u"while", u"void", u"layout", u"struct"}))
            return false;
        // Two names in a row are a declaration, unless the first is a half-typed line above the second.
        return numericType(type.text) || type.is(u"void") ||
               (type.line == m_code[name].line && !m_code[name + 1].isIdentifier());
    }

    int statementStart(int typeToken) const {
        int first = typeToken;
        while (isQualifierWord(m_code[first - 1]) || m_code[first - 1].is(u"struct"))
            --first;
        return first;
    }

    int function(int first, int name, const QString& type) {
        int end = name + 2;
        while (end < m_code.size() && !isOneOfWords(m_code[end], {u")", u"{", u";"}))
            ++end;
        // A definition inside braces means that one above was never closed.
        if (!m_scopes.empty() && !m_code[end + 1].is(u"{"))
            return name;
        closeAll(m_code[first].offset);
        add(m_code[name], Symbol::Kind::Function, type, m_code.join(first, end + 1), m_code[first].line);
        const int bodyStart = m_code[end].is(u"{") ? end : end + 1;
        m_scopes.emplace_back();
        for (int i = name + 2; i < end; ++i) {
            if (!startsDeclaration(i))
                continue;
            QString parameterType = m_code[i].string();
            const int parameter = afterBrackets(i + 1, parameterType);
            const int after = afterBrackets(parameter + 1, parameterType);
            variable(parameter, parameterType, m_code.join(statementStart(i), after), -1, false);
            i = after;
        }
        if (!m_code[bodyStart].is(u"{"))
            closeAll(m_code[end].end());
        return m_code[bodyStart].is(u"{") ? bodyStart : end;
    }

    void variable(int name, const QString& type, const QString& written, int firstLine, bool isInterface) {
        const bool member = !m_scopes.empty() && !m_scopes.back().owner.isEmpty();
        Symbol& symbol =
            add(m_code[name], member ? Symbol::Kind::Member : Symbol::Kind::Variable, type, written, firstLine);
        symbol.isInterface = isInterface || (member && m_scopes.back().isBlock);
        if (m_scopes.empty())
            return;
        symbol.owner = m_scopes.back().owner;
        m_scopes.back().symbols << m_index.symbols.size() - 1;
    }

    /// Returns the last token that it has dealt with.
    int declaration(int typeToken, int at, QString type) {
        const int first = statementStart(typeToken);
        const int name = afterBrackets(at, type);
        if (m_code[name + 1].is(u"("))
            return function(first, name, type);
        const QString prefix = m_code.join(first, typeToken + 1) + " ";
        bool isInterface = false;
        for (int i = first; i < typeToken && m_scopes.empty(); ++i)
            isInterface |= isStorageWord(m_code[i]);
        for (at = name; m_code[at].isIdentifier() && (at == name || !m_code[at + 1].isIdentifier());) {
            QString ownType = type;
            int end = afterBrackets(at + 1, ownType);
            const int declaratorEnd = end;
            int depth = 0;
            for (; m_code[declaratorEnd].is(u"=") && end < m_code.size() && !m_code[end].is(u";") &&
                   !m_code[end].is(u"}") && (depth > 0 || !m_code[end].is(u",")) && !startsDeclaration(end);
                 ++end)
                depth += isOneOfWords(m_code[end], {u"(", u"["}) ? 1 : isOneOfWords(m_code[end], {u")", u"]"}) ? -1 : 0;
            variable(at, ownType, prefix + m_code.join(at, m_scopes.empty() && end - at < 24 ? end : declaratorEnd),
                     m_code[first].line, isInterface);
            if (!m_code[end].is(u","))
                return end - 1;
            at = end + 1;
        }
        return at - 1;
    }

    void open(int at) {
        const Token& name = m_code[at - 1];
        const bool isBlock = m_scopes.empty() && name.isIdentifier() && isQualifierWord(m_code[at - 2]);
        if (!isBlock && !m_code[at - 2].is(u"struct")) {
            m_scopes.emplace_back();
            return;
        }
        const int first = statementStart(at - 1);
        add(name, Symbol::Kind::Struct, name.string(), m_code.join(first, at), m_code[first].line).isInterface = true;
        m_scopes.push_back({{}, name.string(), -1, isBlock, at - 1});
    }

    void pop(int offset) {
        for (const qsizetype index : m_scopes.back().symbols)
            if (m_index.symbols[index].kind != Symbol::Kind::Member)
                m_index.symbols[index].visibleTo = offset;
        m_scopes.pop_back();
    }

    void endLoops(int at) {
        while (!m_scopes.empty() && m_scopes.back().loopEndsAfter >= 0)
            pop(m_code[at].end());
    }

    void closeAll(int offset) {
        while (!m_scopes.empty())
            pop(offset);
    }

    int close(int at) {
        endLoops(at);
        if (m_scopes.empty())
            return at;
        const OpenScope scope = m_scopes.back();
        pop(m_code[at].end());
        if (scope.owner.isEmpty()) {
            endLoops(at);
            return at;
        }
        if (m_code[at + 1].isIdentifier() && !m_code[at + 2].isIdentifier())
            return declaration(scope.typeToken, at + 1, scope.owner);
        // The members of a block with no instance name are plain globals.
        for (const qsizetype index : scope.isBlock ? scope.symbols : QList<qsizetype>())
            m_index.symbols[index].kind = Symbol::Kind::Variable;
        return at;
    }

    FileIndex& m_index;
    Tokens m_code;
    QHash<int, const Token*> m_commentEndingOn;
    std::vector<OpenScope> m_scopes;
};

} // namespace

FileIndex::FileIndex(QString path, QString source) : path(std::move(path)), text(std::move(source)) {
    for (const Token& token : tokenize(text))
        token.kind == TokenKind::Comment ? comments.append(token) : tokens.append(token);
    SymbolScanner(*this).run();
}

int FileIndex::tokenAt(int offset) const {
    const int index = int(std::partition_point(tokens.begin(), tokens.end(),
                                               [&](const Token& token) { return token.offset <= offset; }) -
                          tokens.begin()) -
                      1;
    return !tokens[index].isIdentifier() && tokens[index - 1].isIdentifier() && tokens[index - 1].end() == offset
               ? index - 1
               : index;
}

} // namespace sw
