#pragma once

#include "app/state/workspace.h"

#include <QTreeWidget>

namespace sw {

class ProblemsPanel : public QTreeWidget {
    Q_OBJECT
public:
    explicit ProblemsPanel(Workspace& workspace, QWidget* parent = nullptr);
    /// Goes to the next or previous problem, wrapping round.
    void step(int direction);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    Workspace& m_workspace;
    Diagnostics m_shown;
};

} // namespace sw
