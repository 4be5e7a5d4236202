#pragma once

#include "app/debug/debugger.h"
#include "app/debug/empty_picture_hint.h"

#include <QTabWidget>

namespace sw {

class DebugPanel : public QTabWidget {
    Q_OBJECT
public:
    DebugPanel(Workspace& workspace, EditorArea& editors, Viewport& viewport);
    ~DebugPanel() override;

    Debugger& debugger() { return m_debugger; }
    void showPage(const QString& title);
    void explainEmptyPicture() { m_hint.explain(true); }
    void setExplainsUnasked(bool on) { m_hint.explainsUnasked = on; }
    /// A dock behind another's tab counts as visible, so its owner has to say.
    void setInSight(bool inSight);

signals:
    void wanted();

private:
    QString page() const { return m_inSight ? tabText(currentIndex()) : QString(); }
    void updateNeeds();
    void updateListing();

    Workspace& m_workspace;
    EditorArea& m_editors;
    Debugger m_debugger;
    EmptyPictureHint m_hint;
    BatchJob m_listing;
    QString m_listedFile;
    bool m_inSight = false;
};

} // namespace sw
