#pragma once

#include "app/panels/value_editor.h"
#include "app/state/workspace.h"

class QMenu;
class QToolButton;

namespace sw {

/// One line of the Properties panel. It has no child widgets until it is first seen.
class ControlRow : public QWidget {
    Q_OBJECT
public:
    ControlRow(Workspace& workspace, QWidget* parent);

    /// Keeps its editor, and any focus or drag in it, unless the control has become one of another kind.
    void setControl(const Control& reported);
    const Control& control() const { return m_control; }
    void realise();
    void focusEditor();

signals:
    void heightChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    bool event(QEvent* event) override;

private:
    int labelWidth() const { return std::clamp(width() * 36 / 100, 70, 220); }
    void arrange();
    void setMode(ValueEditor::Mode mode);
    void refresh();
    void set(const QString& text, bool continues);
    void showMenu(QPoint globalPosition);
    void addSourceActions(QMenu& menu);

    Workspace& m_workspace;
    Control m_reported, m_control;
    ValueEditor::Mode m_mode = ValueEditor::Mode::Value;
    bool m_wantsExpression = false, m_wantsTransform = false;
    ValueEditor* m_editor = nullptr;
    QToolButton* m_reset = nullptr;
    QToolButton* m_more = nullptr;
};

} // namespace sw
