#pragma once

#include <QWidget>

namespace sw {

/// For a file that no dialog has named. True without asking when it does not exist.
bool mayReplace(QWidget* parent, const QString& file);

} // namespace sw
