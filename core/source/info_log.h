#pragma once

#include "core/source/program_source.h"

namespace sw {

struct LogEntry {
    Severity severity = Severity::Error;
    /// In the text that the compiler was given, from 1; 0 when the log does not say.
    int line = 0;
    int column = 0;
    QString message;
};

/// Reads the logs of Mesa, NVIDIA, AMD, Intel and glslang. A line in no known form is kept, with no position.
QList<LogEntry> parseInfoLog(const QString& log, bool failed);

Diagnostics compileDiagnostics(const QString& log, bool failed, const FlatSource& source, const QString& origin);
Diagnostics linkDiagnostics(const QString& log, bool failed, const ProgramSource& program);

/// One list from both compilers. The driver decides: what glslang alone objects to in a program that the driver
/// compiles is a portability warning.
Diagnostics mergeDiagnostics(const Diagnostics& renderer, const Diagnostics& glslang);

} // namespace sw
