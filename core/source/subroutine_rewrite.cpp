#include "core/source/rewrites.h"

#include <QMap>

namespace sw {
namespace {

class SubroutineRewriter {
public:
    explicit SubroutineRewriter(const FlatSource& source)
        : m_text(source.text()), m_code(source.activeCode(tokenize(m_text))) {}

    QList<SourceEdit> run() {
        for (int i = 0; i < m_code.size(); ++i) {
            if (m_code[i].is(u"subroutine"))
                i = rewriteDeclaration(i);
            else if (m_arraySizes.contains(m_code[i].string()) && !m_code[i - 1].is(u"."))
                rewriteArrayUse(i);
        }
        return m_edits;
    }

private:
    struct Signature {
        QString result;
        QString parameters;
    };

    void replace(int first, int end, const QString& text) {
        for (int i = first; i < end && i < m_code.size(); ++i)
            m_edits << SourceEdit::replace(m_code[i], i == first ? text : QString(m_code[i].text.size(), ' '));
    }

    /// Where the declaration starts, counting a layout qualifier in front of `subroutine`.
    int declarationStart(int at) const {
        int start = at;
        if (m_code[at - 1].is(u")"))
            for (start = at - 1; start > 0 && !m_code[start].is(u"layout") && !m_code[start].is(u";");)
                --start;
        return m_code[start].is(u"layout") ? start : m_code[at - 1].is(u"uniform") ? at - 1 : at;
    }

    int rewriteDeclaration(int at) {
        const int start = declarationStart(at);
        int next = at + 1;
        const bool isFunction = m_code[next].is(u"(");
        bool isUniform = m_code[start].is(u"uniform");
        next = isFunction ? m_code.skip(next) : next;
        while (m_code[next].is(u"layout") || m_code[next].is(u"uniform")) {
            isUniform |= m_code[next].is(u"uniform");
            next = m_code[next].is(u"layout") ? m_code.skip(next + 1) : next + 1;
        }
        if (isUniform)
            return rewriteUniform(start, next);
        replace(start, next, " ");
        if (!isFunction) {
            int open = next;
            while (open < m_code.size() && !m_code[open].is(u"("))
                ++open;
            m_types[m_code[open - 1].string()] = {m_code.join(next, open - 1),
                                                  m_code.join(open + 1, m_code.closing(open))};
        }
        return next - 1;
    }

    /// A uniform becomes a prototype; each dimension of an array becomes a leading int parameter.
    int rewriteUniform(int start, int type) {
        if (!m_types.contains(m_code[type].string())) {
            replace(start, type, "uniform");
            return type;
        }
        const Signature signature = m_types[m_code[type].string()];
        QString prototypes;
        int at = type + 1;
        const auto readSizes = [&](QStringList sizes) {
            for (; m_code[at].is(u"["); at = m_code.skip(at))
                sizes << m_code.join(at + 1, m_code.closing(at));
            return sizes;
        };
        const QStringList typeSizes = readSizes({});
        while (m_code[at].isIdentifier()) {
            const QString name = m_code[at++].string();
            const QStringList sizes = readSizes(typeSizes);
            QStringList parameters(sizes.size(), "int");
            if (!signature.parameters.isEmpty() && signature.parameters != "void")
                parameters << signature.parameters;
            if (!sizes.isEmpty())
                m_arraySizes[name] = sizes.first();
            prototypes +=
                (prototypes.isEmpty() ? "" : "; ") + signature.result + " " + name + "(" + parameters.join(", ") + ")";
            if (!m_code[at].is(u","))
                break;
            ++at;
        }
        replace(start, at, prototypes);
        return at - 1;
    }

    void rewriteArrayUse(int name) {
        if (m_code[name + 1].is(u".") && m_code[name + 2].is(u"length")) {
            replace(name, name + 5, "int(" + m_arraySizes[m_code[name].string()] + ")");
            return;
        }
        for (int open = name + 1; m_code[open].is(u"["); open = m_code.skip(open)) {
            const int close = m_code.closing(open);
            const bool last = m_code[close + 1].is(u"(");
            replace(open, open + 1, open == name + 1 ? "(int(" : "int(");
            replace(close, close + (last ? 2 : 1), last && m_code[close + 2].is(u")") ? ")" : "),");
        }
    }

    QString m_text;
    Tokens m_code;
    QMap<QString, Signature> m_types;
    QMap<QString, QString> m_arraySizes;
    QList<SourceEdit> m_edits;
};

} // namespace

FlatSource withoutSubroutines(FlatSource source) {
    // Before GLSL 4.00 the word is an ordinary name, unless the extension is asked for.
    const QString text = source.text();
    if (text.contains("subroutine") &&
        (source.macros.evaluate("__VERSION__") >= 400 || text.contains("GL_ARB_shader_subroutine"))) {
        source.apply(SubroutineRewriter(source).run());
        for (SourceLine& line : source.lines)
            if (line.text.contains("GL_ARB_shader_subroutine") && line.text.contains("extension"))
                line.text.clear();
    }
    return source;
}

} // namespace sw
