#include "core/source/glsl_type.h"
#include "core/source/rewrites.h"

#include <QMap>

namespace sw {
namespace {

constexpr qint64 longestZeroedArray = 1024;

class ZeroInitialiser {
public:
    explicit ZeroInitialiser(const FlatSource& source)
        : m_text(source.text()), m_all(tokenize(m_text)), m_source(source), m_constants(source.macros),
          m_arraysAllowed(source.macros.evaluate("__VERSION__") > 110) {}

    QList<SourceEdit> run() {
        m_code = m_source.activeCode(m_all);
        scan(0);
        scanMacroBodies();
        return m_edits;
    }

private:
    /// Short shaders keep whole loops in macros, and the variables in them need their zero as well.
    void scanMacroBodies() {
        for (int i = 0; i < m_all.size(); ++i) {
            if (!m_all[i].opensDirective || !m_all[i + 1].is(u"define") || !m_source.lines[m_all[i].line].active)
                continue;
            m_code = {};
            for (i += 3; m_all[i].inDirective && !m_all[i].opensDirective; ++i)
                if (m_all[i].kind != TokenKind::Comment)
                    m_code.append(m_all[i]);
            --i;
            if (m_code.contains(u"for"))
                scan(1, true);
        }
    }

    QString typeAt(int at) const {
        if (!m_code[at].isIdentifier())
            return {};
        QString word = m_code[at].string();
        if (m_constants.isDefined(word) == true)
            word = m_source.macros.expand(word);
        return numericType(word) || m_structZeros.contains(word) ? word : QString();
    }

    /// Empty when no zero can be spelled.
    QString zero(const QString& type, int sizeAt) const {
        QString one = numericType(type) ? type + "(0)" : m_structZeros.value(type);
        if (!m_code[sizeAt].is(u"[") || one.isEmpty())
            return one;
        const int close = m_code.closing(sizeAt);
        const qint64 count = m_constants.evaluate(m_code.join(sizeAt + 1, close)).value_or(0);
        if (!m_arraysAllowed || count < 1 || count > longestZeroedArray || m_code[close + 1].is(u"["))
            return {};
        return type + "[](" + QStringList(count, one).join(',') + ")";
    }

    int afterBrackets(int at) const { return m_code[at].is(u"[") ? m_code.skip(at) : at; }

    int readStruct(int at) {
        const int close = m_code.closing(at + 2);
        QStringList zeros;
        for (int i = at + 3; i < close; ++i) {
            i += m_code[i].text.endsWith(u"p") && typeAt(i).isEmpty() ? 1 : 0;
            const QString type = typeAt(i);
            const int typeSize = i + 1;
            for (i = afterBrackets(i + 1); i < close; ++i) {
                zeros << zero(type, m_code[typeSize].is(u"[") ? typeSize : i + 1);
                i = afterBrackets(i + 1);
                if (!m_code[i].is(u","))
                    break;
            }
        }
        const QString name = m_code[at + 1].string();
        m_structZeros[name] = zeros.contains(QString()) ? QString() : name + "(" + zeros.join(',') + ")";
        return close;
    }

    void zeroOutParameters(int open, int close) {
        QString assignments;
        for (int i = open; i < close; ++i) {
            if (!m_code[i].is(u"out"))
                continue;
            const int type = typeAt(i + 1).isEmpty() ? i + 2 : i + 1;
            const QString value = zero(typeAt(type), type + 2);
            if (!value.isEmpty() && m_code[type + 1].isIdentifier())
                assignments += m_code[type + 1].string() + "=" + value + ";";
        }
        if (!assignments.isEmpty() && m_code[close + 1].is(u"{"))
            m_edits << SourceEdit::after(m_code[close + 1], assignments);
    }

    /// Returns the index of the last token that it dealt with.
    int zeroDeclarators(int typeIndex, bool isConstant) {
        const QString type = typeAt(typeIndex);
        int at = afterBrackets(typeIndex + 1);
        while (m_code[at].isIdentifier() && !m_code[at + 1].is(u"(") && !m_code[at + 1].isIdentifier()) {
            const int name = at;
            at = afterBrackets(at + 1);
            const bool bare = m_code[at].is(u",") || m_code[at].is(u";");
            const QString value = zero(type, m_code[typeIndex + 1].is(u"[") ? typeIndex + 1 : name + 1);
            if (bare && !value.isEmpty() && !m_source.macros.expand(m_code[name].string()).contains(' '))
                m_edits << SourceEdit::after(m_code[at - 1], "=" + value);
            const int start = at;
            while (at < m_code.size() && !m_code[at].is(u",") && !m_code[at].is(u";") && !m_code[at].is(u"}") &&
                   !m_code[at].is(u"{"))
                at = m_code.skip(at);
            if (isConstant && type == "int")
                if (const auto number = m_constants.evaluate(m_code.join(start + 1, at)))
                    m_constants.define(m_code[name].string(), QString::number(*number));
            if (!m_code[at].is(u","))
                return at - 1;
            ++at;
        }
        return typeIndex;
    }

    bool isInterface(int typeIndex) const {
        const int before = typeIndex - (m_code[typeIndex - 1].is(u"highp") || m_code[typeIndex - 1].is(u"mediump") ||
                                                m_code[typeIndex - 1].is(u"lowp")
                                            ? 2
                                            : 1);
        const QString word = m_source.macros.expand(m_code[before].string()).section(' ', -1);
        return QStringList{"uniform", "in", "out", "inout", "varying", "attribute", "precision", ","}.contains(word);
    }

    void scan(int depth, bool loopsOnly = false) {
        for (int i = 0; i < m_code.size(); ++i) {
            const Token& token = m_code[i];
            if (token.is(u"struct") && m_code[i + 2].is(u"{")) {
                i = readStruct(i);
            } else if (token.is(u"{") && (m_code[i - 1].is(u"struct") || m_code[i - 2].is(u"uniform"))) {
                i = m_code.closing(i);
            } else if (token.is(u"{") || token.is(u"}")) {
                depth = std::max(0, depth + (token.is(u"{") ? 1 : -1));
            } else if (token.is(u"(") && depth == 0) {
                zeroOutParameters(i, m_code.closing(i));
                i = m_code.closing(i);
            } else if (!typeAt(i).isEmpty() && !isInterface(i) &&
                       (m_code[i - 1].is(u"(") ? m_code[i - 2].is(u"for") : !loopsOnly)) {
                i = zeroDeclarators(i, m_code[i - 1].is(u"const"));
            }
        }
    }

    QString m_text;
    Tokens m_all;
    Tokens m_code;
    const FlatSource& m_source;
    Macros m_constants;
    bool m_arraysAllowed;
    QMap<QString, QString> m_structZeros;
    QList<SourceEdit> m_edits;
};

} // namespace

void zeroUninitialised(FlatSource& source) {
    source.apply(ZeroInitialiser(source).run());
}

} // namespace sw
