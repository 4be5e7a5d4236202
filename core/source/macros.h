#pragma once

#include "core/source/tokenizer.h"

#include <QHash>
#include <QStringList>

#include <functional>
#include <optional>

namespace sw {

/// Enough of the preprocessor to tell which `#if` branches are taken. The compiler still does the real expansion.
class Macros {
public:
    void define(const QString& name, const QString& body) {
        m_macros[name] = {body, {}, false};
        m_growths.clear();
    }
    /// Reads what follows `#define`.
    void define(const Tokens& definition);
    void undefine(const QString& name) {
        m_macros.remove(name);
        m_growths.clear();
    }
    /// Where there is a driver to ask whether it defines a name that starts with GL_.
    void consult(std::function<bool(const QString&)> driver) { m_driver = std::move(driver); }
    /// Nothing for an extension's macro, unless the driver can be asked.
    std::optional<bool> isDefined(const QString& name) const;
    /// The value of an integer expression. Nothing when it is malformed or only the driver can tell.
    std::optional<qint64> evaluate(const QString& expression) const;
    /// `text` with its macros replaced.
    QString expand(const QString& text) const;
    /// About how many tokens [first, end) would come to, found without expanding them.
    double expandedLength(const Tokens& tokens, int first, int end) const;

private:
    struct Macro {
        QString body;
        QStringList parameters;
        bool takesArguments = false;
    };
    QString expand(const QString& text, QStringList& open, int& budget) const;

    /// A length: so many tokens for each token of each parameter, and last the tokens of its own.
    using Growth = QList<double>;
    Growth growthOf(const Tokens& tokens, int first, int end, const QStringList& parameters, int depth) const;
    Growth growthOf(const QString& name, const Macro& macro, int depth) const;

    QHash<QString, Macro> m_macros;
    std::function<bool(const QString&)> m_driver;
    mutable QHash<QString, Growth> m_growths;
};

/// The binding strength of a GLSL binary operator, from 1 for `||` upwards; 0 for any other token.
int binaryPrecedence(QStringView token);

} // namespace sw
