#pragma once

#include "app/highlight/highlighter.h"
#include "app/state/document.h"

#include <QPlainTextEdit>
#include <QSyntaxHighlighter>
#include <QTimer>

namespace sw {

/// What all the editors of one document share: its colours, its diagnostics, and the room under lines that shows them.
class DocumentDecor : public QPlainTextDocumentLayout {
    Q_OBJECT
public:
    struct Mark {
        /// These follow the text as it is edited.
        QTextCursor range;
        QTextCursor fixRange;
        Diagnostic diagnostic;
    };
    /// One line of text under a line of code.
    struct Lens {
        const Mark* mark = nullptr;
        bool isExplanation = false;
    };

    /// What a debugging run says of a line.
    struct Remark {
        enum class Kind { Value, Failure, NotRun };
        Kind kind = Kind::Value;
        QString text;
        bool operator==(const Remark&) const = default;
    };

    /// Makes it on first use.
    static DocumentDecor& of(Document& document);

    void followPalette(const QPalette& palette);
    /// New errors wait for a pause in the typing, since most are only a line that is not finished yet.
    void setDiagnostics(const Diagnostics& diagnostics);
    void noteKeystroke();
    /// By line, from 1.
    void setRemarks(const QMap<int, Remark>& remarks);
    const QMap<int, Remark>& remarks() const { return m_remarks; }
    /// Lines from 1, which stand out and follow the text as it is edited.
    void setChangedLines(const QList<int>& lines);
    bool isChanged(const QTextBlock& block) const;
    const QList<Mark>& marks() const { return m_marks; }
    QList<const Mark*> marksOn(const QTextBlock& block) const;
    QList<Lens> lensesOn(const QTextBlock& block) const;
    double lensHeight() const;
    QRectF blockBoundingRect(const QTextBlock& block) const override;

signals:
    void marksChanged();

private:
    explicit DocumentDecor(Document& document);
    void showDiagnostics(const Diagnostics& diagnostics);
    QTextCursor cursorOver(const Location& range) const;

    Document& m_document;
    std::unique_ptr<QSyntaxHighlighter> m_highlighter;
    std::optional<Tone> m_tone;
    QList<QTextCursor> m_changedLines;
    QList<Mark> m_marks;
    QMap<int, Remark> m_remarks;
    Diagnostics m_wanted;
    QTimer m_pause;
};

} // namespace sw
