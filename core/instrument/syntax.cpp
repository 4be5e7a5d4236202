#include "core/instrument/syntax.h"

#include "core/source/glsl_type.h"

#include <QRegularExpression>

namespace sw {
namespace {

constexpr int deepestStatement = 200;

} // namespace

Syntax::Syntax(FlatSource source) : m_source(std::move(source)), m_index({}, m_source.text()) {
    for (const Symbol& symbol : m_index.symbols)
        m_symbols.insert(symbol.name, &symbol);
    const Tokens& all = code();
    for (int i = 0; i < all.size();) {
        if (!all[i].isIdentifier() || !all[i + 1].is(u"(") || !all[all.skip(i + 1)].is(u"{")) {
            i = all.skip(i);
            continue;
        }
        functions << FunctionDefinition{all[i].string(), all[i - 1].string(), {i - 1}, i, int(statements.size())};
        i = readStatement(all.skip(i + 1), false, 0);
        functions.last().span.last = i - 1;
    }
}

int Syntax::untilSemicolon(int at) const {
    while (at < code().size() && !code()[at].is(u";"))
        at = code().skip(at);
    return at;
}

int Syntax::readStatement(int at, bool isBody, int depth) {
    using Kind = Statement::Kind;
    const Tokens& all = code();
    const Token& word = all[at];
    if (depth > deepestStatement || at >= all.size())
        throw InputError(m_source.locate(word), "the statements here nest too deeply to be followed");
    const qsizetype index = statements.size();
    statements.emplace_back();
    Statement statement{Kind::Nothing, {at}, {at + 2, all.closing(at + 1) - 1}, isBody, -1, int(functions.size()) - 1};
    int end = 0;
    if (word.is(u"{")) {
        statement.kind = Kind::Block;
        for (end = at + 1; !all[end].is(u"}");)
            end = readStatement(end, false, depth + 1);
        ++end;
    } else if (word.is(u"if") || word.is(u"for") || word.is(u"while") || word.is(u"switch")) {
        statement.kind = word.is(u"if")      ? Kind::If
                         : word.is(u"for")   ? Kind::For
                         : word.is(u"while") ? Kind::While
                                             : Kind::Switch;
        statement.body = int(statements.size());
        end = readStatement(all.skip(at + 1), true, depth + 1);
        if (word.is(u"if") && all[end].is(u"else"))
            end = readStatement(end + 1, true, depth + (all[end + 1].is(u"if") ? 0 : 1));
    } else if (word.is(u"do")) {
        statement.kind = Kind::Do;
        statement.body = int(statements.size());
        end = readStatement(at + 1, true, depth + 1);
        statement.inner = {end + 2, all.closing(end + 1) - 1};
        end = untilSemicolon(end) + 1;
    } else if (word.is(u"case") || word.is(u"default")) {
        for (end = at; end < all.size() && !all[end].is(u":");)
            end = all.skip(end);
        ++end;
    } else {
        end = untilSemicolon(at) + 1;
        statement.inner = {word.is(u"return") ? at + 1 : at, end - 2};
        statement.kind = word.is(u"return")                                                 ? Kind::Return
                         : word.is(u"break") || word.is(u"continue") || word.is(u"discard") ? Kind::Jump
                         : word.is(u";") || word.is(u"precision") || word.is(u"struct")     ? Kind::Nothing
                         : isDeclaration(statement.inner)                                   ? Kind::Declaration
                                                                                            : Kind::Expression;
    }
    statement.span.last = end - 1;
    statements[index] = statement;
    return end;
}

bool Syntax::isDeclaration(Span span) const {
    int next = span.first + 1;
    while (code()[next].is(u"["))
        next = code().skip(next);
    const bool typeAlone = numericType(code()[span.first].text) && !code()[next].is(u"(");
    return !span.isEmpty() && code()[span.first].isIdentifier() && (code()[next].isIdentifier() || typeAlone);
}

QList<Span> Syntax::split(Span span, QStringView separator) const {
    QList<Span> parts{{span.first}};
    int openChoices = 0;
    for (int i = span.first; i <= span.last; i = code().skip(i)) {
        openChoices += code()[i].is(u"?") ? 1 : code()[i].is(u":") ? -1 : 0;
        if (code()[i].is(separator) && openChoices == 0) {
            parts.last().last = i - 1;
            parts << Span{i + 1};
        }
    }
    parts.last().last = span.last;
    return parts;
}

QList<int> Syntax::declaredNames(Span declaration) const {
    QList<int> names;
    for (const Span part : split(declaration, u",")) {
        int name = -1;
        int i = part.first;
        for (; i <= part.last && !code()[i].is(u"=") && !code()[i].is(u"("); i = code().skip(i))
            name = code()[i].isIdentifier() ? i : name;
        if (name > declaration.first && !code()[i].is(u"("))
            names << name;
    }
    return names;
}

int Syntax::pathEnd(int first) const {
    int next = first + 1;
    while (code()[next].is(u"[") || (code()[next].is(u".") && !code()[next + 2].is(u"(")))
        next = code()[next].is(u"[") ? code().skip(next) : next + 2;
    return next - 1;
}

const Symbol* Syntax::variableAt(int token) const {
    const Token& name = code()[token];
    const Symbol* best = nullptr;
    for (auto [each, end] = m_symbols.equal_range(name.string()); each != end; ++each)
        if (const Symbol* symbol = *each; symbol->kind == Symbol::Kind::Variable && symbol->offset <= name.offset &&
                                          name.offset < symbol->visibleTo && (!best || best->offset < symbol->offset))
            best = symbol;
    return best;
}

QString Syntax::typeOf(Span path) const {
    static const QHash<QString, QString> builtIn{
        {"gl_FragColor", "vec4"}, {"gl_FragData", "vec4[]"}, {"gl_FragDepth", "float"}};
    const Symbol* root = variableAt(path.first);
    QString type = root ? root->type : builtIn.value(code()[path.first].string());
    for (int i = path.first + 1; i <= path.last; i = code()[i].is(u"[") ? code().skip(i) : i + 2) {
        const std::optional<NumericType> numeric = numericType(type);
        if (code()[i].is(u"[")) {
            type = type.endsWith("[]") ? type.chopped(2)
                   : numeric           ? NumericType{numeric->scalar, numeric->isMatrix() ? numeric->rows : 1}.name()
                                       : QString();
        } else if (numeric) {
            type = NumericType{numeric->scalar, std::min(4, int(code()[i + 1].text.size()))}.name();
        } else {
            const QString owner = std::exchange(type, {});
            for (const Symbol* member : m_symbols.values(code()[i + 1].string()))
                type = member->kind == Symbol::Kind::Member && member->owner == owner ? member->type : type;
        }
    }
    return type;
}

bool Syntax::assigns(const Token& token) {
    return token.kind == TokenKind::Punctuation && token.text.endsWith('=') && binaryPrecedence(token.text) == 0;
}

bool Syntax::changesAnything(const FunctionDefinition& function) const {
    if (m_changingFunctions.contains(function.nameToken))
        return m_changingFunctions[function.nameToken];
    // An overload may call its namesake, which must not lead back here.
    m_changingFunctions[function.nameToken] = false;
    bool changes = false;
    for (int i = function.nameToken + 1; i <= function.span.last && !changes; ++i) {
        const Token& token = code()[i];
        if (!token.isIdentifier() || code()[i - 1].is(u"."))
            continue;
        const Token& after = code()[pathEnd(i) + 1];
        const Symbol* variable = variableAt(i);
        const bool written = assigns(after) || steps(after) || steps(code()[i - 1]);
        changes = token.is(u"out") || token.is(u"inout") || token.is(u"discard") ||
                  (written && (!variable || variable->isGlobal())) || hasEffects(code(), {i, i});
    }
    return m_changingFunctions[function.nameToken] = changes;
}

bool Syntax::hasEffects(const Tokens& tokens, Span span) const {
    for (int i = span.first; i <= span.last; ++i) {
        const Token& token = tokens[i];
        if (assigns(token) || steps(token))
            return true;
        if (!tokens[i + 1].is(u"("))
            continue;
        if (token.text.startsWith(u"atomic") || token.text.startsWith(u"imageAtomic") || token.is(u"imageStore") ||
            token.is(u"modf") || token.is(u"frexp") || token.is(u"uaddCarry") || token.is(u"usubBorrow") ||
            token.text.endsWith(u"mulExtended"))
            return true;
        for (const FunctionDefinition& function : functions)
            if (token.is(function.name) && changesAnything(function))
                return true;
    }
    return false;
}

bool Syntax::isPinnedArgument(Span path) const {
    static const QRegularExpression builtIn(
        "^(modf|frexp|uaddCarry|usubBorrow|[ui]mulExtended|atomic.*|interpolateAt.*|tex.*Offsets?|textureGather)$");
    const Tokens& all = code();
    if (!(all[path.first - 1].is(u"(") || all[path.first - 1].is(u",")) ||
        !(all[path.last + 1].is(u")") || all[path.last + 1].is(u",")))
        return false;
    int open = path.first - 1;
    int position = 0;
    for (int depth = 0; open > 0 && !all[open].is(u";") && (depth > 0 || !all[open].is(u"(")); --open) {
        depth += all[open].is(u")") ? 1 : all[open].is(u"(") ? -1 : 0;
        position += depth == 0 && all[open].is(u",") ? 1 : 0;
    }
    const Token& callee = all[open - 1];
    if (!all[open].is(u"("))
        return false;
    // Mere brackets may themselves be written to, and what a subroutine uniform stands for is not known here.
    if (!callee.isIdentifier() || variableAt(open - 1))
        return true;
    if (builtIn.match(callee.string()).hasMatch())
        return callee.text.startsWith(u"tex")                                                ? position >= 2
               : callee.text.startsWith(u"atomic") || callee.text.startsWith(u"interpolate") ? position == 0
                                                                                             : position > 0;
    for (int i = 0; i < all.size(); i = all.skip(i)) {
        if (!all[i].is(callee.text) || !all[i + 1].is(u"("))
            continue;
        const Span parameter = split({i + 2, all.closing(i + 1) - 1}, u",").value(position);
        for (int word = parameter.first; word <= parameter.last; ++word)
            if (all[word].is(u"out") || all[word].is(u"inout"))
                return true;
    }
    return false;
}

void Syntax::wrap(Span span, const QString& before, const QString& after) {
    m_changes[span.first].before += before;
    m_changes[span.last].after.prepend(after);
}

void Syntax::surround(const Statement& statement, const QString& before, const QString& after) {
    wrap(statement.span, (statement.isBody ? "{" : " ") + before, after + (statement.isBody ? "}" : ""));
}

FlatSource Syntax::rewritten() const {
    QList<SourceEdit> edits;
    for (const auto& [index, change] : m_changes)
        edits << SourceEdit::replace(
            code()[index], change.before + change.replacement.value_or(code()[index].string()) + change.after);
    FlatSource result = m_source;
    result.apply(edits);
    return result;
}

} // namespace sw
