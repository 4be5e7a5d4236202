#pragma once

#include "core/source/flat_source.h"
#include "core/source/stage.h"

namespace sw {

/// The conventions that a shader was written to. Book stands for The Book of Shaders and glslViewer.
enum class Dialect { Detect, Glsl, Shadertoy, Book, Bonzomatic };

/// The words for the dialects in files and on the command line, in the order of the enum.
QStringList dialectKeywords();
QString dialectTitle(Dialect dialect);
Dialect detectDialect(const Tokens& code);

struct GlslVersion {
    int number = 0;
    QString profile;

    bool isEs() const { return number == 100 || profile == "es"; }
    /// Whether stages talk through `in` and `out` rather than `attribute` and `varying`.
    bool hasInOut() const { return number >= 130; }
    QString directive() const { return QString("#version %1 %2").arg(number).arg(profile).trimmed(); }
    Macros predefinedMacros() const;
};

struct WrittenVersion {
    GlslVersion version;
    Location location;
};
/// Throws InputError for a version that GLSL never had.
std::optional<WrittenVersion> writtenVersion(const Tokens& code, const QString& path);

/// The versions to try, likeliest first, for a shader that states none.
QList<GlslVersion> versionsToTry(Dialect dialect, const Tokens& code, Stage stage);

} // namespace sw
