#pragma once

#include "app/state/workspace.h"

namespace sw {

/// Whether the control has a declaration of its own that can hold a default. The members of a struct have none.
bool canWriteDefault(const Control& control);

/// Makes the control's present value the default in the text of its shader or project file, as one undo step there,
/// and drops the user's setting. Throws InputError.
void writeDefault(Workspace& workspace, const Control& control);

} // namespace sw
