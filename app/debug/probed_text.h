#pragma once

#include "app/state/document.h"

#include <QPointer>
#include <QTextCursor>

namespace sw {

/// The expression that is probed, which follows its text as that is edited, moved, deleted and brought back.
class ProbedText {
public:
    ProbedText() = default;
    /// The cursor's selection, or else the variable that it is on.
    ProbedText(const Document& document, const QTextCursor& cursor);

    /// To be called after each edit.
    void follow();
    /// Also when its document has closed.
    bool isEmpty() const { return !m_document || !m_cursor.hasSelection(); }
    QString expression() const { return m_cursor.selectedText().simplified(); }
    Location location() const;
    const Document* document() const { return m_document; }
    bool isSameAs(const ProbedText& other) const { return !isEmpty() && m_cursor == other.m_cursor; }

private:
    QPointer<const Document> m_document;
    QTextCursor m_cursor;
    /// As they last were while the selection looked like an expression.
    QString m_text, m_line;
    int m_column = 0;
};

} // namespace sw
