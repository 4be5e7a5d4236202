#include "core/instrument/sites.h"
#include "core/source/glsl_type.h"

namespace sw {
namespace {

class Tracer {
public:
    Tracer(Syntax& syntax, Sites& sites) : m_syntax(syntax), m_code(syntax.code()), m_sites(sites) {}

    void trace(const Statement& statement) {
        using Kind = Statement::Kind;
        const int first = statement.span.first;
        if (m_syntax.source().lines[m_code[first].line].line == 0)
            return;
        switch (statement.kind) {
        case Kind::Block:
        case Kind::Nothing:
            return;
        case Kind::Declaration:
            return m_syntax.surround(statement, {}, declared(statement.inner));
        case Kind::Expression:
            for (const Span part : m_syntax.split(statement.inner, u","))
                expression(part);
            return;
        case Kind::If:
        case Kind::While:
        case Kind::Do:
        case Kind::Switch:
            if (!m_syntax.isDeclaration(statement.inner))
                m_syntax.wrap(statement.inner, open(statement.inner.first, {}, "bool") + "(", "))");
            return;
        case Kind::For:
            return loop(statement);
        case Kind::Return:
            if (const QString& type = m_syntax.functions[statement.function].result; numericType(type))
                return m_syntax.wrap(statement.inner, " " + open(first, "return", type) + "(", "))");
            [[fallthrough]];
        case Kind::Jump:
            return m_syntax.surround(statement, mark(first) + ";", {});
        }
    }

private:
    Location placeOf(int token) const {
        const Location place = m_syntax.source().locate(m_code[token]);
        return {place.file, place.line};
    }

    QString mark(int token) {
        m_sites << Site{Site::Role::Mark, placeOf(token)};
        return QString("sw_mark(%1)").arg(m_sites.size() - 1);
    }

    QString open(int token, const QString& name, const QString& type) {
        const int site = addValueSite(m_sites, {Site::Role::Value, placeOf(token), name}, type.contains("mat"));
        return QString("sw_note(%1,").arg(site);
    }

    /// Statements that note what a declaration has just given a value.
    QString declared(Span declaration) {
        QString notes;
        for (const int name : m_syntax.declaredNames(declaration))
            if (const QString type = m_syntax.typeOf({name, name}); numericType(type) && m_code[name + 1].is(u"="))
                notes += open(name, m_code[name].string(), type) + m_code[name].string() + ");";
        return notes.isEmpty() ? mark(declaration.first) + ";" : notes;
    }

    void expression(Span part) {
        const int root = part.first + (Syntax::steps(m_code[part.first]) ? 1 : 0);
        const Span target{root, m_syntax.pathEnd(root)};
        const Token& next = m_code[target.last + 1];
        const QString type = m_code[root].isIdentifier() ? m_syntax.typeOf(target) : QString();
        const QString name = m_syntax.text(target);
        const bool stepsAfter = Syntax::steps(next) && target.last + 1 == part.last;
        if (numericType(type) && (Syntax::assigns(next) || (root > part.first && target.last == part.last)))
            m_syntax.wrap(part, " " + open(root, name, type), ")");
        else if (numericType(type) && stepsAfter && !m_syntax.hasEffects(m_code, target))
            m_syntax.wrap(part, {}, "," + open(root, name, type) + name + ")");
        else
            m_syntax.wrap(part, " " + mark(part.first) + ",", {});
    }

    /// The loop's own variables are noted as each round begins, when they have the values that the body sees.
    void loop(const Statement& statement) {
        m_syntax.surround(statement, mark(statement.span.first) + ";", {});
        const Span start = m_syntax.split(statement.inner, u";")[0];
        if (m_syntax.isDeclaration(start))
            m_syntax.surround(m_syntax.statements[statement.body], declared(start), {});
    }

    Syntax& m_syntax;
    const Tokens& m_code;
    Sites& m_sites;
};

} // namespace

int addValueSite(Sites& sites, const Site& site, bool mayBeMatrix) {
    const int number = int(sites.size());
    sites << site << Sites(mayBeMatrix ? 3 : 0, {Site::Role::Column});
    return number;
}

void traceStatements(Syntax& syntax, Sites& sites) {
    Tracer tracer(syntax, sites);
    for (const Statement& statement : std::as_const(syntax.statements))
        tracer.trace(statement);
}

} // namespace sw
