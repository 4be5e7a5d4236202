#pragma once

#include "app/editor/code_editor.h"
#include "app/state/code_context.h"

class QLabel;
class QTreeWidget;

namespace sw {

/// Gives an editor completion, signature help, hover and Ctrl+click. Reading the code takes time in a long file, so it
/// happens after a keystroke has been painted, never during it.
class Assistant : public QObject {
    Q_OBJECT
public:
    Assistant(Workspace& workspace, CodeEditor& editor);

    /// `asked` is false when it comes up by itself, and should keep quiet if it has little to add.
    void complete(bool asked);
    void describeAt(int position);
    void goToDefinition(int position);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void onTyped(const QString& text);
    std::array<int, 3> editorState() const;
    /// Commands and reloads change the text or the cursor with no keystroke that the list would see.
    void dropOutdatedList();
    void narrow();
    void accept();
    bool handlePopupKey(const QKeyEvent& event);
    void showSignature();
    QString hoverText(int position) const;
    QString liveValue(const QString& uniform) const;
    void placeBeside(QWidget* tip, int position, bool above) const;
    void dismiss();

    Workspace& m_workspace;
    CodeEditor& m_editor;
    bool m_isGlsl, m_isProject;
    QTreeWidget* m_list;
    QLabel* m_tip;
    Completions m_completions;
    std::array<int, 3> m_listedFor{};
    QTimer m_pause;
    bool m_asked = false, m_wantsCompletion = false, m_inCall = false;
};

} // namespace sw
