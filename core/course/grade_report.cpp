#include "core/course/grading.h"

#include <QDir>

namespace sw {
namespace {

QString csvCell(QString text) {
    // A spreadsheet would run these as formulas; it shows a leading apostrophe as the mark of text.
    if (QStringView(u"=+-@").contains((text.trimmed() + ' ')[0]) || text.startsWith('\t') || text.startsWith('\r'))
        text.prepend('\'');
    return text.contains(QRegularExpression("[\",;\t\r\n]")) ? '"' + text.replace('"', "\"\"") + '"' : text;
}

constexpr QStringView reportStyle = uR"(
:root { color-scheme: light dark; --page: #f5f6f8; --card: #fff; --ink: #22262e; --muted: #626a78; --rule: #dde0e6;
  --good: #1d7a3e; --bad: #c9303c; --link: #1f66d0; }
@media (prefers-color-scheme: dark) { :root { --page: #1b1d23; --card: #23262d; --ink: #d9dde5; --muted: #949cab;
  --rule: #3a3f4b; --good: #7ed496; --bad: #ff7b84; --link: #74b0ff; } }
body { margin: 0 auto; max-width: 68em; padding: 1.5em; background: var(--page); color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.7em; } h2 { margin: 0; font-size: 1.2em; } h3 { margin: 0; font-size: 1em; }
p { margin: .3em 0; } a { color: var(--link); text-decoration: none; }
section { margin: 1.1em 0; padding: 1em 1.2em; background: var(--card); border: 1px solid var(--rule); border-radius: 8px; }
section > header { display: flex; justify-content: space-between; gap: 1em; }
table { width: 100%; border-collapse: collapse; }
th { color: var(--muted); font-weight: normal; text-align: left; }
th, td { padding: .3em .6em; } td { border-top: 1px solid var(--rule); }
.number, .mark { white-space: nowrap; font-variant-numeric: tabular-nums; width: 1%; }
.number { text-align: right; } .mark { text-align: center; }
.muted, figcaption { color: var(--muted); } .good { color: var(--good); } .bad { color: var(--bad); }
.check { display: flex; flex-wrap: wrap; gap: .6em 1.2em; padding: .6em 0; margin-top: .4em; border-top: 1px solid var(--rule); }
.check > div { flex: 1 1 18em; }
figure { margin: 0; font-size: .85em; text-align: center; }
img, .target { display: block; width: 128px; height: 128px; object-fit: contain; border-radius: 4px;
  background: #000 center / contain no-repeat; print-color-adjust: exact; }
summary { cursor: pointer; margin-top: .5em; }
pre { margin: .5em 0; padding: .6em 0; overflow-x: auto; background: var(--page); border-radius: 6px; font-size: 13px;
  counter-reset: line; tab-size: 4; }
pre > span { display: block; }
pre > span::before { counter-increment: line; content: counter(line); display: inline-block; width: 3em;
  margin-right: 1em; text-align: right; color: var(--muted); }
pre > .faulty { background: #e5484d33; }
)";

class HtmlReport {
public:
    explicit HtmlReport(const Gradebook& book) : m_book(book) {}

    QString page() {
        QString body = summary();
        for (qsizetype i = 0; i < m_book.grades.size(); ++i)
            body += details(m_book.grades[i], i);
        QString targets;
        for (qsizetype i = 0; i < m_targets.size(); ++i)
            targets += ".t" + QString::number(i) + " { background-image: url(" + dataUrl(m_targets[i]) + "); }\n";
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
               "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src "
               "'unsafe-inline'\">\n<meta name=\"viewport\" content=\"width=device-width\">\n" +
               element("title", {}, "Marks: " + m_book.title) + "<style>" + reportStyle.toString() + targets +
               "</style>\n" + body + "</html>\n";
    }

private:
    /// Every text of a user's goes in through this.
    static QString element(const QString& tag, const QString& attributes, const QString& text) {
        return "<" + (tag + " " + attributes).trimmed() + ">" + text.toHtmlEscaped() + "</" + tag + ">";
    }
    static QString styled(const QString& tag, const QString& style, const QString& text) {
        return text.isEmpty() && tag == "p" ? QString() : element(tag, "class=\"" + style + "\"", text);
    }
    static QString dataUrl(const QByteArray& png) { return "data:image/png;base64," + png.toBase64(); }
    static QString sentence(const QString& text) {
        return text.isEmpty() || text.section(' ', 0, 0).contains('.') ? text : text[0].toUpper() + text.mid(1);
    }

    QString summary() const {
        const QList<Grade>& grades = m_book.grades;
        const ProjectOutcome first = grades.value(0).outcome;
        QList<double> scores;
        QString rows;
        for (const Grade& grade : grades) {
            rows += "<tr><td>" + element("a", QString("href=\"#s%1\"").arg(scores.size()), grade.name) + "</td>" +
                    styled("td", "number", numberText(grade.outcome.score()));
            for (const CheckOutcome& check : grade.outcome.checks)
                rows += check.failure.isEmpty() ? styled("td", "mark good", "✓")
                        : check.ranToEnd        ? styled("td", "mark bad", "✗")
                                                : styled("td", "mark muted", "–");
            const QString remark = grade.remark();
            rows += styled("td", "muted", remark.size() > 90 ? remark.left(88) + "…" : remark) + "</tr>\n";
            scores << grade.outcome.score();
        }
        QString checks;
        QString numbers;
        for (qsizetype i = 0; i < first.checks.size(); ++i) {
            const auto passed = std::count_if(grades.begin(), grades.end(), [&](const Grade& grade) {
                return grade.outcome.checks[i].failure.isEmpty();
            });
            numbers += styled("th", "mark", QString::number(i + 1));
            checks += "<tr>" + styled("td", "mark muted", QString::number(i + 1)) +
                      element("td", {}, first.checks[i].name) +
                      styled("td", "number", numberText(first.checks[i].weight)) +
                      styled("td", "number", QString("%1 of %2").arg(passed).arg(grades.size())) + "</tr>\n";
        }
        const double mean =
            std::accumulate(scores.begin(), scores.end(), 0.0) / double(std::max<qsizetype>(scores.size(), 1));
        return element("h1", {}, m_book.title) +
               styled(
                   "p", "muted",
                   QString(
                       "Submissions: %1. Mean: %2 of %3. Full marks: %4. Marked on %5, with %6 s and %7 MiB for each.")
                       .arg(QString::number(grades.size()), QString::number(mean, 'f', 1), numberText(first.maxScore()),
                            QString::number(scores.count(first.maxScore())), m_book.renderer,
                            numberText(m_book.limits.seconds), QString::number(m_book.limits.mebibytes))) +
               "\n<section><table><tr><th></th><th>Check</th><th class=\"number\">Marks</th><th "
               "class=\"number\">Passed</th></tr>\n" +
               checks + "</table></section>\n<section><table><tr><th>Submission</th><th class=\"number\">Score</th>" +
               numbers + "<th>Remarks</th></tr>\n" + rows + "</table></section>\n";
    }

    QString figures(const PictureComparison& pictures, bool all) {
        const auto figure = [](const QString& picture, const QString& caption) {
            return "<figure>" + picture + element("figcaption", {}, caption) + "</figure>";
        };
        const auto image = [&](const QByteArray& png, const QString& caption) {
            return png.isEmpty() ? QString()
                                 : figure("<img alt=\"" + caption + "\" src=\"" + dataUrl(png) + "\">", caption);
        };
        if (!all || pictures.difference.isEmpty())
            return image(pictures.picture, "Submitted");
        // The same few targets come up for everyone, so each is stored once.
        if (!m_targets.contains(pictures.target))
            m_targets << pictures.target;
        return figure(QString(R"(<div role="img" aria-label="Target" class="target t%1"></div>)")
                          .arg(m_targets.indexOf(pictures.target)),
                      "Target") +
               image(pictures.picture, "Submitted") + image(pictures.difference, "Difference");
    }

    QString source(const Grade& grade, const QString& name) const {
        QSet<int> faulty;
        for (const Diagnostic& each : grade.outcome.diagnostics)
            if (each.severity == Severity::Error && each.location.file == absolutePath(name, m_book.folder))
                faulty << each.location.line;
        const QString text = grade.sources[name];
        QString lines;
        int number = 0;
        for (const QString& line : text.chopped(text.endsWith('\n') ? 1 : 0).split('\n'))
            lines += element("span", faulty.contains(++number) ? "class=\"faulty\"" : "", line);
        return QString(faulty.isEmpty() ? "<details>" : "<details open>") + element("summary", {}, name) + "<pre>" +
               lines + "</pre></details>\n";
    }

    QString details(const Grade& grade, qsizetype index) {
        constexpr int mostDiagnostics = 10;
        const ProjectOutcome& outcome = grade.outcome;
        QString html = QString("<section id=\"s%1\"><header>").arg(index) + element("h2", {}, grade.name) +
                       styled("h2", outcome.failures() == 0 ? "good" : "", outcome.marksText()) + "</header>\n";
        if (!hasErrors(outcome.diagnostics))
            html += styled("p", "bad", sentence(grade.trouble));
        for (Diagnostic each : outcome.diagnostics.mid(0, mostDiagnostics)) {
            each.location.file = QDir(m_book.folder).relativeFilePath(each.location.file);
            html += styled("p", each.severity == Severity::Error ? "bad" : "muted", formatDiagnostic(each)) +
                    styled("p", "muted", each.explanation);
        }
        for (const QString& note : grade.notes)
            html += styled("p", "muted", sentence(note));
        bool pictured = false;
        for (const CheckOutcome& check : outcome.checks) {
            const bool passed = check.failure.isEmpty();
            if (!check.ran)
                continue;
            html += "<div class=\"check\"><div>" +
                    styled("h3", passed ? "good" : "bad", (passed ? "✓ " : "✗ ") + check.name) +
                    styled("p", "muted", numberText(check.score()) + " of " + numberText(check.weight)) +
                    styled("p", "", check.failure == grade.trouble ? QString() : sentence(check.failure)) +
                    styled("p", "muted", check.advice) + "</div>" +
                    (passed && pictured ? QString() : figures(check.pictures, !passed)) + "</div>\n";
            pictured |= !check.pictures.picture.isEmpty();
        }
        for (const QString& name : grade.sources.keys())
            html += source(grade, name);
        return html + "</section>\n";
    }

    const Gradebook& m_book;
    QList<QByteArray> m_targets;
};

} // namespace

QByteArray gradesCsv(const Gradebook& book) {
    QStringList heading{"submission", "score", "max_score"};
    for (const CheckOutcome& check : book.grades.value(0).outcome.checks) {
        QString title = csvCell(check.name);
        for (int number = 2; heading.contains(title); ++number)
            title = csvCell(check.name + QString(" (%1)").arg(number));
        heading << title;
    }
    QString table = heading.join(',') + "\r\n";
    for (const Grade& grade : book.grades) {
        table +=
            csvCell(grade.name) + "," + numberText(grade.outcome.score()) + "," + numberText(grade.outcome.maxScore());
        for (const CheckOutcome& check : grade.outcome.checks)
            table += "," + numberText(check.score());
        table += "\r\n";
    }
    return table.toUtf8();
}

QByteArray gradesHtml(const Gradebook& book) {
    return HtmlReport(book).page().toUtf8();
}

} // namespace sw
