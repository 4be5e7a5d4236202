#pragma once

#include "app/debug/probed_text.h"
#include "app/editor/editor_area.h"
#include "app/viewport/viewport.h"

namespace sw {

/// What is being looked into, and its findings in the viewport and beside the code.
class Debugger : public QObject {
    Q_OBJECT
public:
    enum class Mode { Picture, Probe, Trace, NotANumber, OutOfRange, Wireframe, Normals, Depth, Overdraw };
    /// In the order of the enum.
    static QStringList modeNames();

    Debugger(Workspace& workspace, EditorArea& editors, Viewport& viewport);

    Mode mode() const { return m_mode; }
    void setMode(Mode mode);
    /// The selection, or the variable at the cursor. Asked for again, it ends the probe.
    void probe(CodeEditor& editor);
    /// Empty for the likeliest.
    const QString& pass() const { return m_pass; }
    void setPass(const QString& pass);
    const DebugFocus& focus() const { return m_focus; }
    void setFocus(const DebugFocus& focus);
    /// What the panels that are in sight need.
    void setExtras(bool prints, bool vertices, bool profile);

    const DebugReport& report() const { return m_workspace.lastFrame().debug; }
    /// What is shown and how to read it, or why it cannot be.
    const QString& summary() const { return m_summary; }
    bool isRefused() const { return !m_workspace.live.lastLoad().refusals.isEmpty(); }

signals:
    void modeChanged();
    /// A frame has come, or the focus has moved.
    void changed();

private:
    void apply();
    void followPasses();
    void showFrame();
    void showRemarks();
    void showReadout();
    QString describePixel() const;

    Workspace& m_workspace;
    EditorArea& m_editors;
    Viewport& m_viewport;
    Mode m_mode = Mode::Picture;
    QString m_pass, m_summary;
    /// The one that runs the shader in the editor, which is traced unless another is chosen.
    QString m_passInFront;
    ProbedText m_probed;
    /// That of the picture in which the pixel was chosen.
    QSize m_size;
    DebugFocus m_focus;
    QPoint m_hovered{-1, -1};
    bool m_showsPrints = false, m_wantsVertices = false, m_pixelChosen = false, m_hasRemarks = false;
    /// Whether the last frame had anything to show, which the next must then take away.
    bool m_wasActive = true;
};

} // namespace sw
