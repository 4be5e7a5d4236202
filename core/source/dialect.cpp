#include "core/source/dialect.h"

namespace sw {

QStringList dialectKeywords() {
    return {"auto", "glsl", "shadertoy", "book", "bonzomatic"};
}

QString dialectTitle(Dialect dialect) {
    return QStringList{"Detect", "GLSL", "Shadertoy", "Book of Shaders", "Bonzomatic"}[int(dialect)];
}

Dialect detectDialect(const Tokens& code) {
    bool hasMain = false;
    // A Shadertoy may carry a main for some other host, under an #ifdef of a name that only that host defines.
    QStringList defined;
    bool forAnotherHost = false;
    for (int i = 0; i < code.size(); ++i) {
        const QStringView directive = code[i].opensDirective ? code[i + 1].text : QStringView();
        if (directive == u"define")
            defined << code[i + 2].string();
        else if (directive.startsWith(u"if") || directive.startsWith(u"el") || directive == u"endif")
            forAnotherHost =
                directive == u"ifdef" && !defined.contains(code[i + 2].text) && !code[i + 2].text.startsWith(u"GL_");
        hasMain |= !forAnotherHost && code[i].is(u"void") && code[i + 1].is(u"main") && code[i + 2].is(u"(");
    }
    if (!hasMain && (code.contains(u"mainImage") || code.contains(u"mainCubemap")))
        return Dialect::Shadertoy;
    if (code.contains(u"fGlobalTime") || code.contains(u"v2Resolution"))
        return Dialect::Bonzomatic;
    const bool versioned = code[0].opensDirective && code[1].is(u"version");
    const bool bookNames = std::any_of(code.begin(), code.end(), [](const Token& token) {
        return token.text.startsWith(u"u_") || token.text.startsWith(u"v_") || token.is(u"precision");
    });
    return !versioned && bookNames ? Dialect::Book : Dialect::Glsl;
}

Macros GlslVersion::predefinedMacros() const {
    Macros macros;
    macros.define("__VERSION__", QString::number(number));
    if (isEs())
        macros.define("GL_ES", "1");
    else if (number >= 150)
        macros.define("GL_core_profile", "1");
    return macros;
}

std::optional<WrittenVersion> writtenVersion(const Tokens& code, const QString& path) {
    if (!code[0].opensDirective || !code[1].is(u"version"))
        return std::nullopt;
    int end = 2;
    while (code[end].inDirective && !code[end].opensDirective)
        ++end;
    const Token& last = code[end - 1];
    const WrittenVersion written{{code[2].text.toInt(), code.join(3, end)},
                                 {path, code[0].line + 1, code[0].column + 1, last.end() - code[0].offset}};
    const GlslVersion& version = written.version;
    const bool desktop =
        QList{110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460}.contains(version.number);
    const bool embedded = QList{300, 310, 320}.contains(version.number);
    const bool profiled = version.number >= 150 && (version.profile == "core" || version.profile == "compatibility");
    if (embedded ? version.profile == "es"
                 : (desktop || version.number == 100) && (version.profile.isEmpty() || profiled))
        return written;
    // A character that does not belong gets its own, more helpful error when the file is flattened.
    for (int i = 2; i < end; ++i)
        if (code[i].kind == TokenKind::Invalid)
            return WrittenVersion{{450, "core"}, written.location};
    throw InputError(written.location,
                     "'" + code.join(2, end) + "' is not a GLSL version; write, for example, " +
                         (embedded ? QString("#version %1 es").arg(version.number) : "#version 450 core"));
}

QList<GlslVersion> versionsToTry(Dialect dialect, const Tokens& code, Stage stage) {
    if (dialect == Dialect::Shadertoy)
        return {{300, "es"}, {450, "core"}};
    if ((stage != Stage::Vertex && stage != Stage::Fragment) || code.contains(u"layout") ||
        code.contains(u"subroutine"))
        return {{450, ""}};
    // 1.30 is the one version that takes precision qualifiers, `varying` and `in` alike.
    return {{130, ""}, {100, ""}, {450, "compatibility"}};
}

} // namespace sw
