#include "core/source/print_calls.h"

#include <QRegularExpression>

#include <cmath>

namespace sw {
namespace {

const QRegularExpression& conversionPattern() {
    static const QRegularExpression pattern(R"(%%|%([-+0 ]?\d{0,2}(?:\.\d{0,2})?)(?:v\d)?([diuxXfFeEgG]))");
    return pattern;
}

QString formatNumber(const QString& flags, QChar conversion, double number) {
    // The format that reaches asprintf is made only of what the pattern let through.
    if (QString("fFeEgG").contains(conversion) || !std::isfinite(number))
        return QString::asprintf(qPrintable("%" + flags + (std::isfinite(number) ? conversion : 'g')), number);
    const auto whole = qint64(std::clamp(number, -9e18, 9e18));
    const bool isSigned = conversion == 'd' || conversion == 'i';
    return QString::asprintf(qPrintable("%" + flags + "ll" + conversion), isSigned ? whole : qint64(quint32(whole)));
}

int conversionsIn(const QString& format) {
    int count = 0;
    for (const QRegularExpressionMatch& match : conversionPattern().globalMatch(format))
        count += match.captured() == "%%" ? 0 : 1;
    return count;
}

} // namespace

QList<PrintCall> replacePrintCalls(FlatSource& source, QString& declarations, Diagnostics& diagnostics) {
    const QString text = source.text();
    if (!text.contains("printf") && !text.contains("assert"))
        return {};
    const Tokens code = tokenize(text).withoutComments();
    const auto isCall = [&](int at) {
        return (code[at].is(u"printf") || code[at].is(u"assert")) && code[at + 1].is(u"(") &&
               code.closing(at + 1) < code.size() && source.lines[code[at].line].active;
    };
    QStringList usersOwn;
    for (int i = 0; i < code.size(); ++i)
        if (isCall(i) && (code[i - 1].is(u"define") || (!code[i].inDirective && code[code.skip(i + 1)].is(u"{"))))
            usersOwn << code[i].string();

    QList<PrintCall> calls;
    QList<SourceEdit> edits;
    for (int i = 0; i < code.size(); ++i) {
        if (!isCall(i) || usersOwn.contains(code[i].text))
            continue;
        const int close = code.closing(i + 1);
        const QString number = QString::number(calls.size());
        const Location place = source.locate(code[i]);
        if (code[i].is(u"assert")) {
            calls << PrintCall{place, code.join(i + 2, close), true};
            edits << SourceEdit::replace(code[i], "sw_assert") << SourceEdit::after(code[i + 1], number + ",");
            continue;
        }
        if (code[i + 2].kind != TokenKind::String) {
            diagnostics << Diagnostic{place, Severity::Error, "printf takes a format in double quotes first"};
            continue;
        }
        calls << PrintCall{place, code[i + 2].string().mid(1).chopped(1).replace("\\n", " ").trimmed()};
        edits << SourceEdit::replace(code[i], "") << SourceEdit::replace(code[i + 2], "sw_printf(" + number + ")");
        int arguments = 0;
        for (int at = i + 3; at <= close; at = code.skip(at))
            if (at == close)
                edits << SourceEdit::replace(code[at], arguments > 0 ? ")))" : ")");
            else if (code[at].is(u","))
                edits << SourceEdit::replace(code[at],
                                             (arguments++ > 0 ? "))" : "") + (",sw_argument(" + number + ",float("));
        if (const int wanted = conversionsIn(calls.last().text); wanted != arguments)
            diagnostics << Diagnostic{
                place, Severity::Warning,
                QString("this format has places for %1 values, and is given %2").arg(wanted).arg(arguments)};
    }
    source.apply(edits);
    // A stage may have several sources, and may define a function only once. Macros have no such rule.
    if (!calls.isEmpty())
        declarations += "int sw_said;\n#define sw_printf(call) (sw_said = call)\n"
                        "#define sw_argument(call, value) (sw_said = int(value))\n"
                        "#define sw_assert(call, condition) (sw_said = (condition) ? 1 : 0)\n";
    return calls;
}

QString formatPrint(const QString& format, const QList<QList<double>>& arguments) {
    QString text;
    qsizetype done = 0;
    qsizetype next = 0;
    for (const QRegularExpressionMatch& match : conversionPattern().globalMatch(format)) {
        text += format.mid(done, match.capturedStart() - done);
        done = match.capturedEnd();
        QStringList parts;
        for (const double number : match.captured() == "%%" ? QList<double>() : arguments.value(next++))
            parts << formatNumber(match.captured(1), match.captured(2)[0], number);
        text += match.captured() == "%%" ? "%" : parts.size() > 1 ? "(" + parts.join(", ") + ")" : parts.value(0, "?");
    }
    return text + format.mid(done);
}

} // namespace sw
