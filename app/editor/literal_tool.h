#pragma once

#include "app/editor/code_editor.h"
#include "app/state/workspace.h"
#include "core/language/literals.h"

namespace sw {

/// Changes the numbers and colours in a shader's text by hand: Ctrl+drag a number, Ctrl+click a colour.
class LiteralTool : public QObject {
    Q_OBJECT
public:
    LiteralTool(Workspace& workspace, CodeEditor& editor);
    ~LiteralTool() override { end(); }

    /// These act at the text cursor, and say so through the workspace when there is no literal there.
    void nudge(int steps);
    void pickColor();
    bool canTurnIntoUniform() const { return uniformCandidate().has_value(); }
    void turnIntoUniform(const QString& name);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::optional<Literal> literalAt(int position, bool color) const;
    /// The literal at the cursor, and where its uniform would be declared.
    std::optional<std::pair<Literal, int>> uniformCandidate() const;
    void begin(const Literal& literal, bool standIn);
    void change(const Value& value);
    void end();
    void openPicker(const Literal& literal);
    void refuse(const QString& why) const;

    Workspace& m_workspace;
    CodeEditor& m_editor;
    /// The literal as it was when the gesture began, and its text now.
    std::optional<Literal> m_literal;
    QTextCursor m_range;
    bool m_changed = false, m_dragging = false;
    double m_steps = 0, m_lastX = 0;
};

} // namespace sw
