#include "app/editor/find_bar.h"

#include "app/widgets/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTextBlock>
#include <QToolButton>

namespace sw {

FindBar::FindBar(QWidget* parent) : SearchFields("Find", parent), m_count(new QLabel(this)) {
    m_count->setObjectName("count");
    m_count->setProperty("muted", true);
    m_count->setTextFormat(Qt::PlainText);
    findRow->addWidget(m_count);
    for (const int direction : {-1, 1, 0}) {
        QToolButton* button = iconButton(direction < 0   ? "up"
                                         : direction > 0 ? "down"
                                                         : "close",
                                         direction < 0   ? "Previous match"
                                         : direction > 0 ? "Next match"
                                                         : "Close",
                                         this);
        connect(button, &QToolButton::clicked, this, [=, this] { direction == 0 ? dismiss() : step(direction); });
        findRow->addWidget(button);
    }
    for (const bool all : {false, true}) {
        auto* button = new QPushButton(all ? "Replace All" : "Replace", this);
        connect(button, &QPushButton::clicked, this, [=, this] { replaceHits(all); });
        replaceRow->addWidget(button);
    }
    connect(this, &SearchFields::changed, this, [this] { step(0); });
    hide();
}

void FindBar::setEditor(CodeEditor* editor) {
    if (m_editor && m_editor != editor)
        m_editor->setFindHighlights({});
    m_editor = editor;
    showHits();
}

void FindBar::open(bool withReplace) {
    replacePart->setVisible(withReplace);
    show();
    begin(m_editor ? m_editor->textCursor().selectedText() : QString());
    showHits();
}

void FindBar::dismiss() {
    hide();
    if (m_editor) {
        m_editor->setFindHighlights({});
        m_editor->setFocus();
    }
}

QList<FindBar::Hit> FindBar::hits() const {
    const QRegularExpression expression = pattern();
    QList<Hit> found;
    for (QTextBlock block = m_editor && expression.isValid() ? m_editor->document()->begin() : QTextBlock();
         block.isValid(); block = block.next())
        for (const QRegularExpressionMatch& match : expression.globalMatch(block.text()))
            found << Hit{block.position() + int(match.capturedStart()), match};
    return found;
}

QTextCursor FindBar::rangeOf(const Hit& hit) const {
    QTextCursor range(m_editor->document());
    range.setPosition(hit.position);
    range.setPosition(hit.position + int(hit.match.capturedLength()), QTextCursor::KeepAnchor);
    return range;
}

void FindBar::showHits() {
    constexpr int mostHighlighted = 500;
    if (!m_editor || isHidden())
        return;
    const QList<Hit> all = hits();
    QList<QTextCursor> ranges;
    for (const Hit& hit : all.mid(0, mostHighlighted))
        ranges << rangeOf(hit);
    m_editor->setFindHighlights(ranges);
    const auto passed = std::count_if(all.begin(), all.end(), [&](const Hit& hit) {
        return hit.position <= m_editor->textCursor().selectionStart();
    });
    m_count->setText(!fault().isEmpty() || find->text().isEmpty() ? fault()
                     : all.isEmpty()                              ? "No matches"
                                                                  : QString("%1 of %2").arg(passed).arg(all.size()));
}

void FindBar::step(int direction) {
    if (const QList<Hit> all = hits(); !all.isEmpty()) {
        const QTextCursor cursor = m_editor->textCursor();
        const int from = cursor.selectionStart() + (direction > 0 && cursor.hasSelection() ? 1 : 0);
        const qsizetype next =
            std::partition_point(all.begin(), all.end(), [&](const Hit& hit) { return hit.position < from; }) -
            all.begin();
        m_editor->setTextCursor(rangeOf(all[(next + (direction < 0 ? all.size() - 1 : 0)) % all.size()]));
    }
    showHits();
}

void FindBar::replaceHits(bool all) {
    const QList<Hit> found = hits();
    if (found.isEmpty() || m_editor->isReadOnly())
        return;
    QTextCursor change = m_editor->textCursor();
    const int selected = change.selectionStart();
    change.beginEditBlock();
    for (auto hit = found.rbegin(); hit != found.rend(); ++hit)
        if (all || hit->position == selected)
            rangeOf(*hit).insertText(replacementFor(hit->match));
    change.endEditBlock();
    all ? showHits() : step(1);
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (enter && replace->hasFocus())
        replaceHits(event->modifiers().testFlag(Qt::ControlModifier));
    else if (enter)
        step(event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
    else
        event->ignore();
}

} // namespace sw
