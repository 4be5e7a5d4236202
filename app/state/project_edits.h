#pragma once

#include "app/state/workspace.h"

namespace sw {

enum class PassKind { FullScreen, Mesh, Compute };

// Each appends to the text of the project file, so its comments and layout stay, and saves it unless the user has
// unsaved edits there. They throw InputError.
void addPass(Workspace& workspace, PassKind kind);
void addRenderTexture(Workspace& workspace);
void addBuffer(Workspace& workspace);
void addShape(Workspace& workspace, const QString& shape);
/// An image becomes a texture, a model a mesh, and a shader a pass.
void addFile(Workspace& workspace, const QString& path);

} // namespace sw
