#pragma once

#include "app/state/workspace.h"
#include "core/language/code_model.h"

namespace sw {

/// The scene's shaders as they are in the editor at this moment.
CodeModel codeModelOf(const Workspace& workspace);
/// The user's own text files in the scene, and any others that are open.
QStringList editableFiles(const Workspace& workspace);
/// A reader that sees unsaved and made-up text.
FileReader readerOf(const Workspace& workspace);
/// Replaces each range, opening files as needed, as one undo step in each file. Throws InputError.
void replaceAll(Workspace& workspace, QList<std::pair<Location, QString>> edits);

} // namespace sw
