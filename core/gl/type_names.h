#pragma once

#include <QString>

namespace sw {

/// The GLSL spelling of a type that reflection reports, such as GL_FLOAT_VEC3.
QString glslTypeName(unsigned type);
/// The texture target that a sampler or image type reads.
unsigned targetOfType(const QString& type);

} // namespace sw
