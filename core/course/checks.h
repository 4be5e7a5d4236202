#pragma once

#include "core/live/batch.h"
#include "core/project/value_store.h"

namespace sw {

struct CheckOutcome {
    QString name;
    Location location;
    /// Empty when it passed.
    QString failure;
    Value actual;
    double seconds = 0;
};

struct ProjectOutcome {
    QString title;
    Diagnostics diagnostics;
    QList<CheckOutcome> checks;

    qsizetype failures() const;
};

/// The values and passes that a run asks for. Throws InputError.
FrameRequest settingsOfRun(const RunSpec& run, const Project& project, const StoredValues& stored);

/// Runs a project's checks from its own defaults, whatever the panel was left at. Throws only NoOpenGL and Cancelled.
ProjectOutcome runChecks(Batch& batch, const SceneRequest& scene);

QByteArray junitXml(const QList<ProjectOutcome>& projects);

} // namespace sw
