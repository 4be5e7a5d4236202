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

signals:
    void wanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent*) override { updateNeeds(); }

private:
    QString page() const { return isVisible() ? tabText(currentIndex()) : QString(); }
    void updateNeeds();
    void updateListing();

    Workspace& m_workspace;
    EditorArea& m_editors;
    Debugger m_debugger;
    EmptyPictureHint m_hint;
    BatchJob m_listing;
    QString m_listedFile;
};

} // namespace sw
