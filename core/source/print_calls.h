#pragma once

#include "core/source/flat_source.h"

namespace sw {

struct PrintCall {
    Location location;
    /// The format of a printf, or the condition of an assert.
    QString text;
    bool isAssert = false;
};

/// GLSL has neither printf nor assert. Unless the shader defines its own, each call becomes one that compiles, checks
/// its arguments and does nothing: `sw_assert(N, ...)`, or `(sw_printf(N), sw_argument(N, float(...))...)`, where N
/// counts the calls. The functions' definitions are added to `declarations`.
QList<PrintCall> replacePrintCalls(FlatSource& source, QString& declarations, Diagnostics& diagnostics);

/// `format` with each conversion replaced by the next argument, which is a list of components.
QString formatPrint(const QString& format, const QList<QList<double>>& arguments);

} // namespace sw
