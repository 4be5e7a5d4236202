#pragma once

#include "app/editor/editor_area.h"

#include <QStatusBar>

class QLabel;
class QToolButton;

namespace sw {

/// The cursor's place, the file's encoding, the dialect (which can be overruled here) and the driver.
class StatusStrip : public QStatusBar {
    Q_OBJECT
public:
    StatusStrip(Workspace& workspace, const EditorArea& editors, QWidget* parent);

private:
    void showScene();
    void showEditor();

    Workspace& m_workspace;
    const EditorArea& m_editors;
    QLabel *m_place, *m_encoding, *m_driver;
    QToolButton* m_dialect;
};

} // namespace sw
