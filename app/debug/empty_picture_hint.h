#pragma once

#include "app/state/batch_job.h"
#include "app/viewport/viewport.h"

namespace sw {

/// Says in the viewport why the picture is empty. The trials run in a worker of their own.
class EmptyPictureHint : public QObject {
public:
    EmptyPictureHint(Workspace& workspace, Viewport& viewport);

    /// When `asked`, it answers even if it finds nothing.
    void explain(bool asked);
    bool explainsUnasked = false;

private:
    bool looksEmpty() const;

    Workspace& m_workspace;
    Viewport& m_viewport;
    BatchJob m_job;
    QTimer m_pause;
    bool m_awaitsFrame = false;
};

} // namespace sw
