#pragma once

#include "core/language/reference.h"
#include "core/source/file_reader.h"

namespace sw {

/// Adds a plain explanation, and a fix where one is safe, to the compilers' errors for common mistakes. `texts` are
/// the files as they were compiled.
void explainDiagnostics(Diagnostics& diagnostics, const Overlay& texts, const GlslReference& reference);

} // namespace sw
