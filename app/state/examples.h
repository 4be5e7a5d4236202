#pragma once

#include "core/live/environment.h"

namespace sw {

/// The user's own copy of a gallery project, without any solution, made on first use and kept up to date until they
/// change it. With `afresh`, a changed copy is set aside under the data folder's `backups` first. Throws InputError.
QString ownCopyOfExample(const Environment& environment, const QString& galleryProject, bool afresh = false);

} // namespace sw
