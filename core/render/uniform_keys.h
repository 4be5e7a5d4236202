#pragma once

#include "core/render/loaded_pass.h"

namespace sw {

/// Finds the entry of a `uniforms` table that speaks of a name such as `lights[1].colour`. Keys may be dotted, nested
/// or listed, may leave an index open (`lights[k].colour`), and may name a stage (`fragment:tint`).
Feed findFeed(const Node& table, const QString& name, int stages);

/// The dotted paths in a `uniforms` table, without indices or stages, down to where `isCompound` says no.
QList<Reference> uniformPaths(const Node& table, const std::function<bool(const QString&)>& isCompound);

} // namespace sw
