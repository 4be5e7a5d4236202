#pragma once

#include "core/project/project.h"

namespace sw {

/// What the user has set in the panels: the contents of a `values.toml`.
struct StoredValues {
    Overrides values;
    QMap<QString, Overrides> presets;
    /// Choices that only loose files have.
    QString shape;
    QString dialect;
    /// The controls that stay in sight while presenting; with none named, all do.
    QStringList presented;
    bool operator==(const StoredValues&) const = default;
};

/// Empty when there is no such file. Throws InputError when it cannot be understood.
StoredValues readStoredValues(const QString& path);
QString storedValuesText(const StoredValues& stored);
/// Removes the file when there is nothing to keep.
void writeStoredValues(const QString& path, const StoredValues& stored);
const Overrides& requirePreset(const StoredValues& stored, const Reference& name);

} // namespace sw
