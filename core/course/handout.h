#pragma once

#include "core/course/checks.h"

namespace sw {

/// Throws InputError unless the scene is an exercise with checks.
Project openExercise(const SceneRequest& scene);
/// Throws InputError unless the solution gets full marks. Returns how it did.
ProjectOutcome requireSolutionPasses(Batch& batch, SceneRequest scene);

struct Handout {
    QStringList files;
    ProjectOutcome starter;
    Diagnostics warnings;
};

/// Renders the targets from the solution, tries the solution and the starter, and packs all but the solution.
/// Throws InputError.
Handout makeHandout(Batch& batch, const SceneRequest& scene, const QString& zipFile);

} // namespace sw
