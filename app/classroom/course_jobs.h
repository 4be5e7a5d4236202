#pragma once

#include "app/state/batch_job.h"
#include "app/state/workspace.h"
#include "app/widgets/notice_bar.h"

#include <QPointer>

class QProgressDialog;

namespace sw {

/// The window's way to pack, hand out and grade: it asks where, shows progress, and says what came of it.
class CourseJobs : public QObject {
    Q_OBJECT
public:
    /// The jobs work on the disk, so `settleUnsaved` is asked first, and may call them off.
    CourseJobs(Workspace& workspace, NoticeBar& notice, std::function<bool()> settleUnsaved, QWidget* window);

    void pack();
    void makeHandout();
    void grade();

signals:
    void targetsRendered();

private:
    SceneRequest savedScene() const;
    /// Empty when the user thinks better of it.
    QString askForFile(const QString& title, const QString& suggestion) const;
    QString suggestedStem() const;
    void start(const QString& doing, int steps, const BatchJob::Work& work);
    void finish(const QString& outcome, const Diagnostics& warnings, const NoticeBar::Choice& next);
    NoticeBar::Choice opening(const QString& title, const QString& path) const;

    Workspace& m_workspace;
    NoticeBar& m_notice;
    std::function<bool()> m_settleUnsaved;
    QWidget* m_window;
    QPointer<QProgressDialog> m_progress;
    BatchJob m_job;
};

} // namespace sw
