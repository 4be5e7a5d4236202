#pragma once

#include "app/state/batch_job.h"
#include "app/state/workspace.h"
#include "core/course/checks.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace sw {

class PictureTile;

/// Runs an exercise's checks on the saved files whenever those change, and shows what is off.
class ExercisePanel : public QWidget {
    Q_OBJECT
public:
    explicit ExercisePanel(Workspace& workspace);

    bool isAvailable() const { return m_available; }
    void showNextHint();
    void check();

signals:
    void availabilityChanged();
    /// All that have been asked for so far.
    void hintsShown(const QStringList& hints);

protected:
    void changeEvent(QEvent* event) override;

private:
    void follow();
    void checkIfSaved();
    void showOutcome();
    void showCheck();
    void showHeading();

    Workspace& m_workspace;
    QLabel *m_score, *m_state, *m_words, *m_advice;
    QPushButton* m_hint;
    QTreeWidget* m_checks;
    std::array<PictureTile*, 3> m_tiles{};
    ProjectOutcome m_outcome;
    /// The variant and the files that the outcome, or the run under way, is about.
    std::pair<QString, Dependencies> m_checked;
    int m_hintsShown = 0;
    bool m_available = false;
    BatchJob m_job;
};

} // namespace sw
