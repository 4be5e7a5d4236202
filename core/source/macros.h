#pragma once

#include "core/source/tokenizer.h"

#include <QHash>
#include <QStringList>

#include <optional>

namespace sw {

/// Enough of the preprocessor to tell which `#if` branches are taken. The compiler still does the real expansion.
class Macros {
public:
    void define(const QString& name, const QString& body) { m_macros[name] = {body, {}, false}; }
    /// Reads what follows `#define`.
    void define(const Tokens& definition);
    void undefine(const QString& name) { m_macros.remove(name); }
    /// Nothing for an extension's macro, which only the driver knows.
    std::optional<bool> isDefined(const QString& name) const;
    /// The value of an integer expression. Nothing when it is malformed or only the driver can tell.
    std::optional<qint64> evaluate(const QString& expression) const;
    /// `text` with its macros replaced.
    QString expand(const QString& text) const;

private:
    struct Macro {
        QString body;
        QStringList parameters;
        bool takesArguments = false;
    };
    QString expand(const QString& text, QStringList& open, int& budget) const;

    QHash<QString, Macro> m_macros;
};

/// The binding strength of a GLSL binary operator, from 1 for `||` upwards; 0 for any other token.
int binaryPrecedence(QStringView token);

} // namespace sw
