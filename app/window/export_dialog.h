#pragma once

#include "app/state/batch_job.h"
#include "app/state/workspace.h"

#include <QDialog>

class QCheckBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QSpinBox;

namespace sw {

/// Writes the scene as it stands to an image, a sequence or a video. A renderer of its own does the work, so the
/// preview and its simulations go on undisturbed.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ExportDialog(Workspace& workspace, QWidget* parent);
    void reject() override;

private:
    void start();
    void finish(const QString& outcome);

    Workspace& m_workspace;
    QLineEdit* m_file;
    QSpinBox *m_width, *m_height, *m_frames;
    QDoubleSpinBox *m_time, *m_fps;
    QCheckBox* m_alpha;
    QProgressBar* m_progress;
    QLabel* m_status;
    QPushButton *m_start, *m_close;
    /// The one that may be replaced without another question.
    QString m_agreedFile;
    BatchJob m_job;
};

} // namespace sw
