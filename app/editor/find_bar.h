#pragma once

#include "app/editor/code_editor.h"
#include "app/editor/search_fields.h"

#include <QPointer>

class QLabel;

namespace sw {

/// Find and replace within one editor.
class FindBar : public SearchFields {
    Q_OBJECT
public:
    explicit FindBar(QWidget* parent);

    void setEditor(CodeEditor* editor);
    void open(bool withReplace);
    void step(int direction);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Hit {
        int position;
        QRegularExpressionMatch match;
    };
    QList<Hit> hits() const;
    QTextCursor rangeOf(const Hit& hit) const;
    void showHits();
    void replaceHits(bool all);
    void dismiss();

    QPointer<CodeEditor> m_editor;
    QLabel* m_count;
};

} // namespace sw
