#pragma once

#include <QString>

namespace sw {

/// Where things are on this machine, and how patient to be.
struct Environment {
    /// The program that workers are started from.
    QString executable;
    /// Holds shaders/, projects/ and resources/.
    QString shareFolder;
    /// For what the user would miss, and for what can be made again.
    QString dataFolder;
    QString cacheFolder;
    /// How long the window lets a worker go on before it counts as stalled.
    int stallMilliseconds = 10000;

    QString libraryFolder() const { return shareFolder + "/shaders"; }
};

} // namespace sw
