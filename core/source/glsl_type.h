#pragma once

#include "core/source/fields.h"

#include <QString>

#include <optional>

namespace sw {

enum class Scalar { Float, Double, Int, Uint, Bool };

/// A scalar, vector or matrix type. A vector has one column.
struct NumericType {
    Scalar scalar = Scalar::Float;
    int rows = 1;
    int columns = 1;

    int components() const { return rows * columns; }
    bool isMatrix() const { return columns > 1; }
    bool isReal() const { return scalar == Scalar::Float || scalar == Scalar::Double; }
    int scalarBytes() const { return scalar == Scalar::Double ? 8 : 4; }
    QString name() const;
    bool operator==(const NumericType&) const = default;
    SW_FIELDS(scalar, rows, columns)
};

std::optional<NumericType> numericType(QStringView name);
bool isSamplerType(QStringView name);
bool isImageType(QStringView name);

} // namespace sw
