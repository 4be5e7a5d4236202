#include "app/editor/document_decor.h"

#include "app/widgets/theme.h"

#include <QTextBlock>

namespace sw {
namespace {

constexpr int mostMarks = 100;
constexpr int mostLensesPerLine = 3;

} // namespace

DocumentDecor::DocumentDecor(Document& document) : QPlainTextDocumentLayout(document.buffer()), m_document(document) {
    m_pause.setSingleShot(true);
    m_pause.setInterval(600);
    connect(&m_pause, &QTimer::timeout, this, [this] { showDiagnostics(m_wanted); });
    // It must let go of the text while that is still whole.
    connect(&document, &Document::aboutToClose, this, [this] { m_highlighter.reset(); });
}

DocumentDecor& DocumentDecor::of(Document& document) {
    auto* decor = document.buffer()->findChild<DocumentDecor*>();
    if (!decor)
        document.buffer()->setDocumentLayout(decor = new DocumentDecor(document));
    return *decor;
}

void DocumentDecor::setChangedLines(const QList<int>& lines) {
    m_changedLines.clear();
    for (const int line : lines)
        m_changedLines << QTextCursor(document()->findBlockByNumber(line - 1));
    requestUpdate();
}

bool DocumentDecor::isChanged(const QTextBlock& block) const {
    return std::any_of(m_changedLines.begin(), m_changedLines.end(),
                       [&](const QTextCursor& line) { return block.contains(line.position()); });
}

void DocumentDecor::followPalette(const QPalette& palette) {
    const Tone tone = palette.base().color() == Qt::black ? Tone::Black : isDark(palette) ? Tone::Dark : Tone::Light;
    if (std::exchange(m_tone, tone) == tone)
        return;
    m_highlighter.reset();
    m_highlighter = createHighlighter(document(), languageOf(m_document.path()), tone);
}

void DocumentDecor::setRemarks(const QMap<int, Remark>& remarks) {
    if (std::exchange(m_remarks, remarks) != remarks)
        requestUpdate();
}

void DocumentDecor::noteKeystroke() {
    m_pause.start();
}

void DocumentDecor::setDiagnostics(const Diagnostics& diagnostics) {
    Diagnostics own = diagnostics;
    own.removeIf(
        [&](const Diagnostic& each) { return each.location.file != m_document.path() || each.location.line == 0; });
    m_wanted = own.mid(0, mostMarks);
    if (!m_pause.isActive() || !hasErrors(m_wanted))
        showDiagnostics(m_wanted);
}

QTextCursor DocumentDecor::cursorOver(const Location& range) const {
    QTextCursor cursor(document());
    cursor.setPosition(m_document.positionOf(range.line, range.column));
    cursor.setPosition(
        m_document.positionOf(range.line, range.length > 0 ? std::max(range.column, 1) + range.length : 1 << 20),
        QTextCursor::KeepAnchor);
    return cursor;
}

void DocumentDecor::showDiagnostics(const Diagnostics& diagnostics) {
    if (diagnostics.isEmpty() && m_marks.isEmpty())
        return;
    m_marks.clear();
    for (const Diagnostic& diagnostic : diagnostics) {
        Mark mark{cursorOver(diagnostic.location), {}, diagnostic};
        if (!diagnostic.fix.isNull())
            mark.fixRange = cursorOver(diagnostic.fixLocation.line > 0 ? diagnostic.fixLocation : diagnostic.location);
        if (!mark.range.hasSelection() && !mark.range.atBlockStart())
            mark.range.movePosition(QTextCursor::PreviousCharacter, QTextCursor::KeepAnchor);
        m_marks << mark;
    }
    requestUpdate();
    emit documentSizeChanged(documentSize());
    emit marksChanged();
}

QList<const DocumentDecor::Mark*> DocumentDecor::marksOn(const QTextBlock& block) const {
    QList<const Mark*> found;
    for (const Mark& mark : m_marks)
        if (block.contains(mark.range.selectionStart()))
            found << &mark;
    return found;
}

QList<DocumentDecor::Lens> DocumentDecor::lensesOn(const QTextBlock& block) const {
    QList<Lens> lenses;
    for (const Mark* mark : marksOn(block)) {
        lenses << Lens{mark};
        if (!mark->diagnostic.explanation.isEmpty())
            lenses << Lens{mark, true};
    }
    return lenses.mid(0, mostLensesPerLine);
}

double DocumentDecor::lensHeight() const {
    return std::ceil(QFontMetricsF(document()->defaultFont()).height()) + 4;
}

QRectF DocumentDecor::blockBoundingRect(const QTextBlock& block) const {
    QRectF box = QPlainTextDocumentLayout::blockBoundingRect(block);
    if (!m_marks.isEmpty() && block.isVisible())
        if (const qsizetype rows = lensesOn(block).size(); rows > 0)
            box.setHeight(box.height() + double(rows) * lensHeight());
    return box;
}

} // namespace sw
