#pragma once

#include "core/language/file_index.h"
#include "core/source/flat_source.h"

#include <map>

namespace sw {

/// Tokens [first, last].
struct Span {
    int first = 0;
    int last = -1;
    bool isEmpty() const { return last < first; }
    bool holds(int token) const { return token >= first && token <= last; }
};

struct Statement {
    enum class Kind { Block, Declaration, Expression, If, For, While, Do, Switch, Return, Jump, Nothing };
    Kind kind = Kind::Nothing;
    Span span;
    /// What is between the brackets of a header, or before the semicolon.
    Span inner;
    /// Whether it is all that an `if`, `else` or loop governs.
    bool isBody = false;
    /// For a loop, the index of its body among the statements.
    int body = -1;
    int function = 0;

    bool isSimple() const { return kind == Kind::Declaration || kind == Kind::Expression; }
};

struct FunctionDefinition {
    QString name;
    QString result;
    Span span;
    int nameToken = 0;
    /// Among the statements.
    int body = 0;
};

/// The functions and statements of a preprocessed shader that compiles, and a way to add to them.
class Syntax {
public:
    explicit Syntax(FlatSource source);

    const Tokens& code() const { return m_index.tokens; }
    const FlatSource& source() const { return m_source; }
    QString text(Span span) const { return code().join(span.first, span.last + 1); }
    /// Each before those inside it.
    QList<Statement> statements;
    QList<FunctionDefinition> functions;

    /// Cut at the separators that are outside all brackets.
    QList<Span> split(Span span, QStringView separator) const;
    /// The tokens that name what a declaration declares.
    QList<int> declaredNames(Span declaration) const;
    bool isDeclaration(Span span) const;
    /// The end of `name.member[index]...` that starts at `first`.
    int pathEnd(int first) const;
    /// The type of such a path, with [] for an array; empty when it is not known.
    QString typeOf(Span path) const;
    /// Whether evaluating these tokens a second time could change anything.
    bool hasEffects(const Tokens& tokens, Span span) const;
    /// Whether a path is a whole argument that must stay as it is written: the callee may write it, or wants a
    /// constant or an input there.
    bool isPinnedArgument(Span path) const;
    static bool assigns(const Token& token);
    static bool steps(const Token& token) { return token.is(u"++") || token.is(u"--"); }

    /// Later additions go inside earlier ones.
    void wrap(Span span, const QString& before, const QString& after);
    /// Adds statements, and the braces that keep them with the one they are added to.
    void surround(const Statement& statement, const QString& before, const QString& after);
    void replace(int token, const QString& text) { m_changes[token].replacement = text; }
    FlatSource rewritten() const;

private:
    struct Change {
        QString before, after;
        std::optional<QString> replacement;
    };

    /// Returns the index after it.
    int readStatement(int at, bool isBody, int depth);
    int untilSemicolon(int at) const;
    const Symbol* variableAt(int token) const;
    bool changesAnything(const FunctionDefinition& function) const;

    FlatSource m_source;
    FileIndex m_index;
    QMultiHash<QString, const Symbol*> m_symbols;
    std::map<int, Change> m_changes;
    mutable QHash<int, bool> m_changingFunctions;
};

} // namespace sw
