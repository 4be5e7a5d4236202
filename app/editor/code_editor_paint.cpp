// The part of CodeEditor that draws.
#include "app/editor/code_editor.h"
#include "app/editor/text_commands.h"
#include "app/widgets/color_picker.h"
#include "app/widgets/theme.h"
#include "core/language/literals.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>

namespace sw {
namespace {

QFont lensFont(const QFont& code) {
    QFont font = QApplication::font();
    font.setPointSizeF(code.pointSizeF() - 1);
    return font;
}

} // namespace

void CodeEditor::forEachVisibleBlock(const QRect& area,
                                     const std::function<void(const QTextBlock&, const QRectF&)>& visit) const {
    QTextBlock block = firstVisibleBlock();
    for (double top = blockBoundingGeometry(block).translated(contentOffset()).top();
         block.isValid() && top <= area.bottom(); block = block.next()) {
        const double height = blockBoundingRect(block).height();
        if (block.isVisible() && top + height >= area.top())
            visit(block, {0, top, double(viewport()->width()), height});
        top += height;
    }
}

QRect CodeEditor::rectOf(int position) const {
    QTextCursor cursor(document());
    cursor.setPosition(position);
    return cursorRect(cursor);
}

QRectF CodeEditor::lensRect(const QTextBlock& block, int row) const {
    const double top = rectOf(block.position() + block.length() - 1).bottom() + 1;
    return {0, top + row * m_decor.lensHeight(), double(viewport()->width()), m_decor.lensHeight()};
}

QRect CodeEditor::fixButton(const QTextBlock& block) const {
    const QList<DocumentDecor::Lens> lenses = m_decor.lensesOn(block);
    for (int row = 0; row < lenses.size(); ++row) {
        if (lenses[row].mark->fixRange.isNull())
            continue;
        const QRect box = lensRect(block, row).toRect();
        const int width = QFontMetrics(lensFont(font())).horizontalAdvance("Fix") + 20;
        return {box.right() - width - 4, box.y() + 2, width, box.height() - 3};
    }
    return {};
}

void CodeEditor::paintLenses(QPainter& painter, const QTextBlock& block) {
    const QList<DocumentDecor::Lens> lenses = m_decor.lensesOn(block);
    if (lenses.isEmpty())
        return;
    const QRect button = fixButton(block);
    painter.setFont(lensFont(font()));
    for (int row = 0; row < lenses.size(); ++row) {
        const Diagnostic& diagnostic = lenses[row].mark->diagnostic;
        const QColor color = severityColor(diagnostic.severity, palette());
        const QRectF box = lensRect(block, row);
        const QRectF words = box.adjusted(10, 0, box.intersects(button) ? -button.width() - 10 : -4, 0);
        painter.fillRect(box, palette().base());
        painter.fillRect(box, withAlpha(color, 28));
        painter.fillRect(QRectF(0, box.y(), 2, box.height()), color);
        painter.setPen(lenses[row].isExplanation ? palette().text().color() : color);
        painter.drawText(
            words, Qt::AlignVCenter,
            painter.fontMetrics().elidedText(lenses[row].isExplanation ? diagnostic.explanation : diagnostic.message,
                                             Qt::ElideRight, int(words.width())));
    }
    if (button.isEmpty())
        return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().highlight());
    painter.drawRoundedRect(button, 4, 4);
    painter.setPen(palette().highlightedText().color());
    painter.drawText(button, Qt::AlignCenter, "Fix");
}

void CodeEditor::paintSquiggles(QPainter& painter, const QTextBlock& block) {
    for (const DocumentDecor::Mark* mark : m_decor.marksOn(block)) {
        const QRect from = rectOf(mark->range.selectionStart());
        const int right = std::max(
            rectOf(std::min(mark->range.selectionEnd(), block.position() + block.length() - 1)).x(), from.x() + 6);
        QPainterPath wave(QPointF(from.x(), from.bottom() - 0.5));
        for (int step = 1; from.x() + 2 * step <= std::min(right + 1, viewport()->width()); ++step)
            wave.lineTo(from.x() + 2 * step, from.bottom() - 0.5 - (step % 2) * 2);
        painter.strokePath(wave, QPen(severityColor(mark->diagnostic.severity, palette()), 1.1));
    }
}

void CodeEditor::paintColorChips(QPainter& painter, const QTextBlock& block) {
    const QString text = block.text();
    for (const Literal& color : m_isGlsl&& text.contains("vec") ? colorsIn(text) : QList<Literal>()) {
        const QRect from = rectOf(block.position() + color.offset);
        const int right = rectOf(block.position() + color.offset + 4).x();
        painter.fillRect(QRectF(from.x(), from.bottom() - 1.5, right - from.x(), 2.5),
                         QColor(displayColor(color.value).rgb()));
    }
}

void CodeEditor::paintRemark(QPainter& painter, const QTextBlock& block, const QRectF& box) {
    using Kind = DocumentDecor::Remark::Kind;
    const auto remark = m_decor.remarks().constFind(block.blockNumber() + 1);
    if (remark == m_decor.remarks().constEnd())
        return;
    if (remark->kind == Kind::NotRun)
        return painter.fillRect(box, withAlpha(palette().base().color(), 165));
    if (remark->text.isEmpty())
        return;
    painter.setFont(lensFont(font()));
    const QRect end = rectOf(block.position() + block.length() - 1);
    // After a long line it covers the line's end, since it would otherwise be out of sight.
    const int room = std::max(viewport()->width() - end.x() - 30, viewport()->width() * 2 / 5);
    const QString text = painter.fontMetrics().elidedText(remark->text, Qt::ElideRight, room);
    const int width = painter.fontMetrics().horizontalAdvance(text) + 12;
    const QRectF pill(std::min(end.x() + 14, viewport()->width() - width - 2), end.y() + 1, width, end.height() - 2);
    const QColor color =
        remark->kind == Kind::Failure ? severityColor(Severity::Error, palette()) : palette().link().color();
    painter.fillRect(pill.adjusted(-4, -1, 4, 1), palette().base());
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(color, 36));
    painter.drawRoundedRect(pill, 4, 4);
    painter.setPen(color);
    painter.drawText(pill, Qt::AlignCenter, text);
}

void CodeEditor::paintEvent(QPaintEvent* event) {
    QPlainTextEdit::paintEvent(event);
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    forEachVisibleBlock(event->rect(), [&](const QTextBlock& block, const QRectF& box) {
        if (m_decor.isChanged(block)) {
            painter.fillRect(box, withAlpha(successColor(palette()), 42));
            painter.fillRect(QRectF(0, box.y(), 3, box.height()), successColor(palette()));
        }
        paintColorChips(painter, block);
        paintRemark(painter, block, box);
        paintSquiggles(painter, block);
        paintLenses(painter, block);
        if (!isFolded(block))
            return;
        const QRect end = rectOf(block.position() + block.length() - 1);
        const QRectF pill(end.x() + 6, end.y() + 2, 2 * end.height(), end.height() - 4);
        painter.setPen(Qt::NoPen);
        painter.setBrush(palette().button());
        painter.drawRoundedRect(pill, 4, 4);
        painter.setPen(palette().placeholderText().color());
        painter.drawText(pill, Qt::AlignCenter, "···");
    });
}

void CodeEditor::paintGutter(const QRect& area) {
    QPainter painter(m_gutter);
    painter.fillRect(area, palette().base());
    painter.setFont(font());
    const int side = fontMetrics().height();
    forEachVisibleBlock(area, [&](const QTextBlock& block, const QRectF& box) {
        const int top = qRound(box.top());
        painter.setPen(block.blockNumber() == m_currentLine ? palette().text().color()
                                                            : palette().color(QPalette::Disabled, QPalette::Text));
        painter.drawText(QRect(0, top, gutterWidth() - side, side), Qt::AlignRight,
                         QString::number(block.blockNumber() + 1));
        if (const QList<const DocumentDecor::Mark*> marks = m_decor.marksOn(block); !marks.isEmpty())
            severityIcon(marks[0]->diagnostic.severity, palette()).paint(&painter, {2, top, side, side});
        if (isFolded(block) || (m_pointerInGutter && canFold(block)))
            icon(isFolded(block) ? "right" : "down", palette().placeholderText().color())
                .paint(&painter, {gutterWidth() - side, top, side, side});
    });
}

} // namespace sw
