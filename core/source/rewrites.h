#pragma once

#include "core/source/dialect.h"

namespace sw {

/// Gives variables and `out` parameters that have no initialiser a zero, as WebGL does.
void zeroUninitialised(FlatSource& source);

/// Turns the fixed-function names that a core context lacks (`gl_Vertex`, `gl_LightSource`...) into ordinary variables
/// named `sw_...`, and returns their declarations.
QString replaceFixedFunction(FlatSource& source, Stage stage, const GlslVersion& version);

/// Respells what GLSL 4.60 adds as the extensions it came from, and returns the lines that enable them.
QString lowerTo450(FlatSource& source);

struct ShadertoySetup {
    /// The sampler type of each `iChannel`; guessed from its use where empty.
    QStringList channelTypes;
    bool opaque = true;
    bool cubeFace = false;
};
/// Appends the `main` that calls `mainImage`, and returns the declarations that the site supplies.
QString wrapShadertoy(FlatSource& source, const ShadertoySetup& setup);
/// The sampler type that the code seems to expect of a channel.
QString guessChannelType(const Tokens& code, int channel);

/// The same program with its subroutines as plain functions, line for line, since glslang does not know them.
FlatSource withoutSubroutines(FlatSource source);

} // namespace sw
