#pragma once

#include "core/live/environment.h"

#include <QStringList>

namespace sw {

/// Whether the first argument is a verb or an option rather than something to open in the window.
bool isCommandLine(const QString& firstArgument);
/// Returns the exit status.
int runCommandLine(const QStringList& arguments, const Environment& environment);

} // namespace sw
