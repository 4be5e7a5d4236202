#include "core/source/macros.h"

#include <QRegularExpression>

#include <array>

namespace sw {
namespace {

constexpr int deepestMacroNesting = 64;
/// Tokens visited in one expansion; macros that double each other would otherwise never end.
constexpr int expansionBudget = 20000;
/// Pasting doubles the text without adding a token, so length is charged too.
constexpr int charactersPerToken = 16;

/// Marks a macro's name that turned up inside its own expansion, and must never be expanded.
constexpr QStringView spentMark = u"sw_spent_";

using MaybeInteger = std::optional<qint64>;

MaybeInteger applyIntegerOperator(QStringView op, MaybeInteger left, MaybeInteger right) {
    if (op == u"&&" && (left == 0 || right == 0))
        return 0;
    if (op == u"||" && (left.value_or(0) != 0 || right.value_or(0) != 0))
        return 1;
    if (!left || !right)
        return std::nullopt;
    // The preprocessor's integers have 32 bits, which also keeps every result below within 64.
    const qint64 a = qint32(*left);
    const qint64 b = qint32(*right);
    if (op == u"/" || op == u"%")
        return b == 0 ? std::nullopt : MaybeInteger(op == u"/" ? a / b : a % b);
    const std::array<std::pair<QStringView, qint64>, 16> results{{{u"&&", 1},
                                                                  {u"||", 0},
                                                                  {u"|", a | b},
                                                                  {u"^", a ^ b},
                                                                  {u"&", a & b},
                                                                  {u"==", a == b},
                                                                  {u"!=", a != b},
                                                                  {u"<", a < b},
                                                                  {u">", a > b},
                                                                  {u"<=", a <= b},
                                                                  {u">=", a >= b},
                                                                  {u"<<", a << (b & 31)},
                                                                  {u">>", a >> (b & 31)},
                                                                  {u"+", a + b},
                                                                  {u"-", a - b},
                                                                  {u"*", a * b}}};
    for (const auto& [name, result] : results)
        if (name == op)
            return result;
    return std::nullopt;
}

class ConditionParser {
public:
    ConditionParser(const Tokens& tokens, const Macros& macros) : m_tokens(tokens), m_macros(macros) {}

    MaybeInteger parse() {
        const MaybeInteger value = binary(1, 0);
        return m_at == m_tokens.size() ? value : std::nullopt;
    }

private:
    MaybeInteger binary(int weakest, int depth) {
        MaybeInteger left = unary(depth);
        while (binaryPrecedence(m_tokens[m_at].text) >= weakest) {
            const QStringView op = m_tokens[m_at++].text;
            left = applyIntegerOperator(op, left, binary(binaryPrecedence(op) + 1, depth + 1));
        }
        return left;
    }

    MaybeInteger unary(int depth) {
        const Token& token = m_tokens[m_at++];
        if (depth > deepestMacroNesting)
            return std::nullopt;
        if (token.is(u"(")) {
            const MaybeInteger inner = binary(1, depth + 1);
            return m_tokens[m_at++].is(u")") ? inner : std::nullopt;
        }
        if (token.is(u"!") || token.is(u"-") || token.is(u"+") || token.is(u"~")) {
            const MaybeInteger operand = unary(depth + 1);
            return token.is(u"!")   ? applyIntegerOperator(u"==", operand, 0)
                   : token.is(u"~") ? applyIntegerOperator(u"^", operand, -1)
                                    : applyIntegerOperator(token.text, 0, operand);
        }
        if (token.is(u"defined")) {
            const bool bracketed = m_tokens[m_at].is(u"(");
            const std::optional<bool> defined = m_macros.isDefined(m_tokens[m_at + (bracketed ? 1 : 0)].string());
            m_at += bracketed ? 3 : 1;
            return defined ? MaybeInteger(*defined) : std::nullopt;
        }
        if (token.isIdentifier()) {
            // Other macros have been expanded by now, and the driver's all stand for 1.
            const std::optional<bool> defined = m_macros.isDefined(token.string());
            return defined ? MaybeInteger(*defined && token.text.startsWith(u"GL_")) : std::nullopt;
        }
        bool ok = false;
        const qint64 number = token.string().toLower().remove('u').toLongLong(&ok, 0);
        return ok ? MaybeInteger(number) : std::nullopt;
    }

    const Tokens& m_tokens;
    const Macros& m_macros;
    int m_at = 0;
};

QStringList macroArguments(const Tokens& tokens, int open, int close) {
    QStringList arguments;
    int start = open + 1;
    for (int i = start; i <= close; ++i) {
        if (tokens[i].is(u"(")) {
            i = tokens.closing(i);
        } else if (i == close || tokens[i].is(u",")) {
            arguments << tokens.join(start, i);
            start = i + 1;
        }
    }
    return arguments;
}

} // namespace

int binaryPrecedence(QStringView token) {
    static constexpr std::array<std::pair<QStringView, int>, 19> levels{{{u"||", 1},
                                                                         {u"^^", 2},
                                                                         {u"&&", 3},
                                                                         {u"|", 4},
                                                                         {u"^", 5},
                                                                         {u"&", 6},
                                                                         {u"==", 7},
                                                                         {u"!=", 7},
                                                                         {u"<", 8},
                                                                         {u">", 8},
                                                                         {u"<=", 8},
                                                                         {u">=", 8},
                                                                         {u"<<", 9},
                                                                         {u">>", 9},
                                                                         {u"+", 10},
                                                                         {u"-", 10},
                                                                         {u"*", 11},
                                                                         {u"/", 11},
                                                                         {u"%", 11}}};
    for (const auto& [name, level] : levels)
        if (name == token)
            return level;
    return 0;
}

void Macros::define(const Tokens& definition) {
    Macro macro;
    macro.takesArguments = definition[1].is(u"(") && definition[1].offset == definition[0].end();
    const int close = macro.takesArguments ? definition.closing(1) : 0;
    if (macro.takesArguments)
        macro.parameters = macroArguments(definition, 1, close);
    macro.body = definition.join(close + 1, definition.size());
    m_macros[definition[0].string()] = macro;
    m_growths.clear();
}

std::optional<bool> Macros::isDefined(const QString& name) const {
    if (m_macros.contains(name))
        return true;
    const bool extension = name.startsWith("GL_") && name != "GL_ES" && !name.endsWith("_profile");
    if (extension && !m_driver)
        return std::nullopt;
    return extension && m_driver(name);
}

std::optional<qint64> Macros::evaluate(const QString& expression) const {
    const QString expanded = expand(expression);
    return ConditionParser(tokenize(expanded), *this).parse();
}

double Macros::expandedLength(const Tokens& tokens, int first, int end) const {
    return growthOf(tokens, first, end, {}, 0).last();
}

Macros::Growth Macros::growthOf(const QString& name, const Macro& macro, int depth) const {
    if (!m_growths.contains(name)) {
        // Inside its own expansion a name stands for itself.
        m_growths[name] = Growth(macro.parameters.size() + 1, 1);
        const Tokens body = tokenize(macro.body);
        const Growth growth = growthOf(body, 0, body.size(), macro.parameters, depth + 1);
        m_growths[name] = growth;
    }
    return m_growths[name];
}

Macros::Growth Macros::growthOf(const Tokens& tokens, int first, int end, const QStringList& parameters,
                                int depth) const {
    // Far beyond any limit, and small enough that no product overflows.
    constexpr double vast = 1e12;
    Growth total(parameters.size() + 1, 0);
    for (int at = first; at < end; ++at) {
        const QStringView word = tokens[at].text;
        const qsizetype parameter = parameters.indexOf(word);
        const auto macro = tokens[at].isIdentifier() && parameter < 0 && depth < deepestMacroNesting
                               ? m_macros.constFind(QString::fromRawData(word.data(), word.size()))
                               : m_macros.constEnd();
        if (macro == m_macros.constEnd() || (macro->takesArguments && !tokens[at + 1].is(u"("))) {
            (parameter < 0 ? total.last() : total[parameter]) += tokens[at].kind == TokenKind::Comment ? 0 : 1;
            continue;
        }
        const Growth own = growthOf(macro.key(), *macro, depth);
        total.last() += own.last();
        const int close = macro->takesArguments ? std::min(tokens.closing(at + 1), end) : at;
        for (int start = at + 2, argument = 0; start < close && argument + 1 < own.size(); ++argument) {
            int comma = start;
            while (comma < close && !tokens[comma].is(u","))
                comma = tokens[comma].is(u"(") ? tokens.skip(comma) : comma + 1;
            const Growth given = growthOf(tokens, start, std::min(comma, close), parameters, depth + 1);
            for (qsizetype i = 0; i < total.size(); ++i)
                total[i] = std::min(total[i] + own[argument] * given[i], vast);
            start = comma + 1;
        }
        total.last() = std::min(total.last(), vast);
        at = close;
    }
    return total;
}

QString Macros::expand(const QString& text) const {
    QStringList open;
    int budget = expansionBudget;
    return expand(text, open, budget).remove(spentMark.toString());
}

QString Macros::expand(const QString& text, QStringList& open, int& budget) const {
    static const QRegularExpression pasting(R"(\s*#\s*#\s*)");
    if (budget <= 0)
        return {};
    budget -= int(text.size() / charactersPerToken);
    const Tokens tokens = tokenize(text);
    QStringList words;
    for (int i = 0; i < tokens.size() && --budget > 0; ++i) {
        const QString word = tokens[i].string();
        const auto macro = m_macros.constFind(word);
        const bool tested = tokens[i - 1].is(u"defined") || (tokens[i - 1].is(u"(") && tokens[i - 2].is(u"defined"));
        if (macro == m_macros.constEnd() || tested || open.contains(word) || open.size() > deepestMacroNesting ||
            (macro->takesArguments && !tokens[i + 1].is(u"("))) {
            words << (open.contains(word) ? spentMark.toString() + word : word);
            continue;
        }
        QString body = macro->body;
        if (macro->takesArguments) {
            const int close = tokens.closing(i + 1);
            const QStringList arguments = macroArguments(tokens, i + 1, close);
            body.clear();
            const Tokens parts = tokenize(macro->body);
            for (int part = 0; part < parts.size() && body.size() / charactersPerToken < budget; ++part) {
                const qsizetype index = macro->parameters.indexOf(parts[part].text);
                const bool pasted = parts[part - 1].text.endsWith('#') || parts[part + 1].text.startsWith('#');
                open << QString();
                body += (index < 0 ? parts[part].string()
                         : pasted  ? arguments.value(index)
                                   : expand(arguments.value(index), open, budget)) +
                        ' ';
                open.removeLast();
            }
            i = close;
        }
        open << word;
        QString result = expand(body.contains('#') ? body.remove(pasting) : body, open, budget).trimmed();
        open.removeLast();
        // It may end in the name of a macro whose arguments follow.
        const QString last = result.section(' ', -1);
        if (tokens[i + 1].is(u"(") && m_macros.value(last).takesArguments) {
            const int close = tokens.closing(i + 1);
            open << QString();
            result = result.chopped(last.size()) + expand(last + tokens.join(i + 1, close + 1), open, budget);
            open.removeLast();
            i = close;
        }
        words << result;
    }
    return words.join(' ');
}

} // namespace sw
