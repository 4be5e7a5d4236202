#include "core/instrument/sites.h"

namespace sw {
namespace {

class ProbePlacer {
public:
    using Kind = Statement::Kind;

    ProbePlacer(Syntax& syntax, const ProbePlace& place, int site)
        : m_syntax(syntax), m_code(syntax.code()), m_place(place), m_words(tokenize(place.expression)),
          m_open(QString(" sw_note(%1,").arg(site)), m_call(m_open + "(" + place.inCopy + "))") {}

    bool run() {
        requireExpression();
        const QList<int> found = occurrencesOn(m_code, m_place.line, m_words);
        const bool pointed = m_place.occurrence >= 0 && !found.isEmpty();
        const int start = pointed ? found.value(m_place.occurrence, found.last()) : lastRunOf(found);
        const Span match{start, start + m_words.size() - 1};
        const Statement* statement = start < 0 ? nullptr : innermostAt(start);
        if (statement && (pointed || m_syntax.pathEnd(start) < match.last) && canWrap(match, *statement)) {
            m_syntax.wrap(match, m_open, ")");
            return true;
        }
        if (m_syntax.hasEffects(m_words, {0, m_words.size() - 1}))
            throw InputError(m_place.location, "'" + m_place.expression +
                                                   "' changes something when it runs, so it can only be probed "
                                                   "where the shader itself evaluates it");
        if (!statement)
            return placeOnLine();
        if (!pointed || !placeInList(*statement, start))
            placeAt(*statement);
        return true;
    }

private:
    void requireExpression() const {
        int depth = 0;
        bool fits = m_words.size() > 0;
        for (const Token& word : m_words) {
            depth += word.is(u"(") || word.is(u"[") ? 1 : word.is(u")") || word.is(u"]") ? -1 : 0;
            fits &= depth >= 0 && !word.is(u";") && !word.is(u"{") && !word.is(u"}") && !word.inDirective &&
                    word.kind != TokenKind::Comment;
        }
        if (!fits || depth != 0)
            throw InputError(m_place.location, "'" + m_place.expression + "' is not one whole expression");
    }

    const Statement* innermostAt(int token) const {
        const Statement* found = nullptr;
        for (const Statement& statement : std::as_const(m_syntax.statements))
            found = statement.span.holds(token) ? &statement : found;
        return found;
    }

    /// In `if (d < 0.1) return d;` the test sees every value of d, and in `if (near) d = 1.0;` only the assignment
    /// is worth asking about.
    int lastRunOf(const QList<int>& found) const {
        int best = found.value(0, -1);
        for (const int start : found)
            if (const Statement* statement = innermostAt(start);
                statement && statement->isSimple() && (!statement->isBody || isWritten({start, start})))
                best = start;
        return best;
    }

    bool isWritten(Span span) const {
        const Token& after = m_code[m_syntax.pathEnd(span.last) + 1];
        return Syntax::assigns(after) || Syntax::steps(after) || Syntax::steps(m_code[span.first - 1]);
    }

    bool endsOperand(int token) const {
        const Token& each = m_code[token];
        return (each.kind != TokenKind::Punctuation && !each.is(u"return") && !each.is(u"else")) || each.is(u")") ||
               each.is(u"]") || Syntax::steps(each);
    }

    /// How tightly the token binds: as binaryPrecedence, with `?:` at 0 and assignment and comma below that.
    int strengthAt(int token) const {
        const Token& each = m_code[token];
        const int binary = binaryPrecedence(each.text);
        return each.is(u",")                    ? -2
               : Syntax::assigns(each)          ? -1
               : each.is(u"?") || each.is(u":") ? 0
               : each.is(u"!") || each.is(u"~") ? prefix
               : binary > 0                     ? (endsOperand(token - 1) ? binary : prefix)
                                                : tightest;
    }

    /// Whether the tokens are one node of the expression's tree, and only read.
    bool canWrap(Span span, const Statement& statement) const {
        int weakest = tightest;
        for (int i = span.first; i <= span.last; i = m_code.skip(i))
            weakest = std::min(weakest, strengthAt(i));
        const auto neighbour = [&](int token) { return strengthAt(token) == tightest ? -2 : strengthAt(token); };
        const Token& before = m_code[span.first - 1];
        const Token& after = m_code[span.last + 1];
        const bool isPath = m_code[span.first].isIdentifier() && m_syntax.pathEnd(span.first) >= span.last;
        const bool pinned = isPath && m_syntax.isPinnedArgument({span.first, m_syntax.pathEnd(span.last)});
        const bool needsConstant = m_code[statement.span.first].is(u"const") || statement.kind == Kind::Nothing;
        return statement.inner.holds(span.first) && statement.inner.holds(span.last) && !needsConstant &&
               !isWritten(span) && !pinned && !before.is(u".") && !after.is(u"(") && !after.isIdentifier() &&
               (span.first == statement.inner.first || !endsOperand(span.first - 1)) &&
               neighbour(span.first - 1) < weakest && neighbour(span.last + 1) <= weakest && weakest > -2 &&
               (weakest == tightest || !(after.is(u".") || after.is(u"[")));
    }

    /// After one of the comma-separated steps that short shaders string together.
    bool placeInList(const Statement& statement, int token) {
        if (statement.kind != Kind::Expression && statement.kind != Kind::For)
            return false;
        const QList<Span> clauses = m_syntax.split(statement.inner, u";");
        if (!clauses.last().holds(token))
            return false;
        for (const Span part : m_syntax.split(clauses.last(), u","))
            if (part.holds(token))
                m_syntax.wrap(part, {}, "," + m_call);
        return true;
    }

    void placeAt(const Statement& statement) {
        if (statement.isSimple())
            m_syntax.surround(statement, {}, m_call + ";");
        else if (statement.kind == Kind::Block)
            m_syntax.wrap({statement.span.first, statement.span.first}, {}, m_call + ";");
        else if (statement.kind == Kind::For || statement.kind == Kind::While)
            m_syntax.surround(m_syntax.statements[statement.body], m_call + ";", {});
        else if (statement.kind == Kind::Nothing)
            m_syntax.surround(statement, {}, m_call + ";");
        else
            m_syntax.surround(statement, m_call + ";", {});
    }

    bool placeOnLine() {
        const int first = int(std::partition_point(m_code.begin(), m_code.end(),
                                                   [&](const Token& token) { return token.line < m_place.line; }) -
                              m_code.begin());
        const bool blank = m_code[first].line != m_place.line;
        const auto function =
            std::find_if(m_syntax.functions.cbegin(), m_syntax.functions.cend(), [&](const FunctionDefinition& each) {
                return each.span.holds(first) || (!blank && each.span.holds(first + 1));
            });
        if (function == m_syntax.functions.cend() || (blank && first == function->span.first))
            return false;
        const Statement* chosen = nullptr;
        for (const Statement& each : std::as_const(m_syntax.statements)) {
            const bool follows =
                chosen && (chosen->kind == Kind::Block || (chosen->isSimple() && each.isSimple() && !each.isBody));
            if (m_code[each.span.first].line == m_place.line && (!chosen || follows))
                chosen = &each;
        }
        const Statement* around = innermostAt(first);
        if (chosen || !around)
            placeAt(chosen ? *chosen : m_syntax.statements[function->body]);
        else if (around->kind == Kind::Block && first == around->span.last)
            m_syntax.wrap({first, first}, m_call + ";", {});
        else if (first == around->span.first && around->kind != Kind::Nothing && around->kind != Kind::Block)
            m_syntax.surround(*around, m_call + ";", {});
        else
            placeAt(*around);
        return true;
    }

    static constexpr int prefix = 12;
    static constexpr int tightest = 13;

    Syntax& m_syntax;
    const Tokens& m_code;
    const ProbePlace& m_place;
    const Tokens m_words;
    const QString m_open;
    const QString m_call;
};

} // namespace

QList<int> occurrencesOn(const Tokens& code, int line, const Tokens& words) {
    QList<int> found;
    for (int start = 0; start < code.size() && code[start].line <= line; ++start) {
        int same = 0;
        while (code[start].line == line && same < words.size() && code[start + same].is(words[same].text))
            ++same;
        if (same > 0 && same == words.size() && !code[start - 1].is(u"."))
            found << start;
    }
    return found;
}

bool placeProbe(Syntax& syntax, const ProbePlace& place, int site) {
    return ProbePlacer(syntax, place, site).run();
}

} // namespace sw
