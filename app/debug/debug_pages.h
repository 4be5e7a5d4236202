#pragma once

#include "app/debug/debugger.h"

namespace sw {

/// The pages of the Debug panel. Each does its work only while it is in sight.
QWidget* createPixelPage(Workspace& workspace, Debugger& debugger);
QWidget* createPrintPage(Workspace& workspace, Debugger& debugger);
QWidget* createVertexPage(Workspace& workspace, Debugger& debugger);
QWidget* createProfilerPage(Workspace& workspace);

} // namespace sw
