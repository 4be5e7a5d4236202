#pragma once

#include "core/render/loaded_scene.h"

namespace sw {

/// Loads a scene anew with the given instrumentation. Null when that fails.
using SceneLoader = std::function<std::unique_ptr<LoadedScene>(const Instrumentation&)>;

/// Why passes draw nothing, or nothing but black. It names a cause only when the fault shows at two different times
/// and a trial, or the source, bears the cause out.
Diagnostics explainEmptyPasses(const SceneLoader& load, const FrameRequest& request);

} // namespace sw
