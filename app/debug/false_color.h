#pragma once

#include "app/debug/debugger.h"

namespace sw {

struct FalseColor {
    /// Bottom row first, like the picture. Null when there are no values.
    QImage image;
    /// How to read it.
    QString legend;
};

FalseColor falseColor(const ValueImage& values, Debugger::Mode mode, const QImage& picture);

} // namespace sw
