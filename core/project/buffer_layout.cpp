#include "core/project/buffer_layout.h"

#include <QFloat16>
#include <QMap>
#include <glad/gl.h>
#include <glm/gtc/packing.hpp>

#include <cstring>

namespace sw {
namespace {

const QMap<QString, FieldType>& packedTypes() {
    static const QMap<QString, FieldType> types = [] {
        const QList<FieldType> scalars{{"unorm8", GL_UNSIGNED_BYTE, true},
                                       {"snorm8", GL_BYTE, true},
                                       {"unorm16", GL_UNSIGNED_SHORT, true},
                                       {"snorm16", GL_SHORT, true},
                                       {"float16", GL_HALF_FLOAT},
                                       {"uint8", GL_UNSIGNED_BYTE, false, {Scalar::Uint}},
                                       {"int8", GL_BYTE, false, {Scalar::Int}},
                                       {"uint16", GL_UNSIGNED_SHORT, false, {Scalar::Uint}},
                                       {"int16", GL_SHORT, false, {Scalar::Int}}};
        QMap<QString, FieldType> all;
        for (const FieldType& scalar : scalars) {
            for (int rows = 1; rows <= 4; ++rows) {
                const QString name = rows == 1 ? scalar.name : scalar.name + "x" + QString::number(rows);
                all[name] = {name, scalar.component, scalar.normalised, {scalar.shape.scalar, rows}};
            }
        }
        all["unorm10_10_10_2"] = {"unorm10_10_10_2", GL_UNSIGNED_INT_2_10_10_10_REV, true, {Scalar::Float, 4}};
        all["snorm10_10_10_2"] = {"snorm10_10_10_2", GL_INT_2_10_10_10_REV, true, {Scalar::Float, 4}};
        return all;
    }();
    return types;
}

bool isOneWord(const FieldType& type) {
    return type.component == GL_UNSIGNED_INT_2_10_10_10_REV || type.component == GL_INT_2_10_10_10_REV;
}

/// Calls `use` with a value of the C++ type that stores one component.
template <typename Use>
void withComponentType(unsigned component, Use use) {
    switch (component) {
    case GL_FLOAT:
        return use(float{});
    case GL_DOUBLE:
        return use(double{});
    case GL_HALF_FLOAT:
        return use(qfloat16{});
    case GL_BYTE:
        return use(qint8{});
    case GL_UNSIGNED_BYTE:
        return use(quint8{});
    case GL_SHORT:
        return use(qint16{});
    case GL_UNSIGNED_SHORT:
        return use(quint16{});
    case GL_INT:
        return use(qint32{});
    default:
        return use(quint32{});
    }
}

/// Negative when the component lies outside the bytes.
qint64 componentOffset(const Field& field, qint64 row, int index, qint64 size) {
    const NumericType& shape = field.type.shape;
    const int major = field.rowMajor ? index % shape.rows : index / shape.rows;
    const int minor = field.rowMajor ? index / shape.rows : index % shape.rows;
    const qint64 width = field.type.componentBytes();
    const qint64 at = field.offset + row * field.stride +
                      major * (field.matrixStride > 0 ? field.matrixStride : shape.rows * width) + minor * width;
    return at + width <= size ? at : -1;
}

} // namespace

FieldType FieldType::of(const NumericType& type) {
    static constexpr std::array<unsigned, 5> components{GL_FLOAT, GL_DOUBLE, GL_INT, GL_UNSIGNED_INT, GL_UNSIGNED_INT};
    return {type.name(), components[size_t(type.scalar)], false, type};
}

std::optional<FieldType> FieldType::named(const QString& name) {
    if (const std::optional<NumericType> type = numericType(name))
        return of(*type);
    return packedTypes().contains(name) ? std::optional(packedTypes()[name]) : std::nullopt;
}

QStringList FieldType::names() {
    return QString("float vec2 vec3 vec4 int ivec2 ivec3 ivec4 uint uvec2 uvec3 uvec4 double mat3 mat4").split(' ') +
           packedTypes().keys();
}

int FieldType::componentBytes() const {
    int width = 0;
    withComponentType(component, [&](auto stored) { width = sizeof stored; });
    return width;
}

int FieldType::bytes() const {
    return isOneWord(*this) ? 4 : componentBytes() * shape.components();
}

Value Field::read(const QByteArray& bytes, qint64 row) const {
    Value value = Value::zero(type.shape.rows, type.shape.columns);
    for (int i = 0; i < (isOneWord(type) ? 1 : value.size()); ++i) {
        withComponentType(type.component, [&](auto stored) {
            if (const qint64 at = componentOffset(*this, row, i, bytes.size()); at >= 0)
                std::memcpy(static_cast<void*>(&stored), bytes.constData() + at, sizeof stored);
            value[i] = double(stored);
            if (type.normalised && !isOneWord(type))
                value[i] = std::max(-1.0, value[i] / double(std::numeric_limits<decltype(stored)>::max()));
        });
    }
    if (isOneWord(type))
        return glm::dvec4((type.component == GL_INT_2_10_10_10_REV ? glm::unpackSnorm3x10_1x2
                                                                   : glm::unpackUnorm3x10_1x2)(quint32(value[0])));
    return value;
}

void Field::write(QByteArray& bytes, qint64 row, const Value& value) const {
    for (int i = 0; i < (isOneWord(type) ? 1 : type.shape.components()); ++i) {
        withComponentType(type.component, [&](auto stored) {
            using Stored = decltype(stored);
            if constexpr (std::is_integral_v<Stored>) {
                using Limits = std::numeric_limits<Stored>;
                const double number = type.normalised ? std::round(value[i] * Limits::max()) : value[i];
                stored =
                    std::isnan(number) ? Stored(0) : Stored(std::clamp<double>(number, Limits::min(), Limits::max()));
                if (isOneWord(type))
                    stored = Stored((type.component == GL_INT_2_10_10_10_REV
                                         ? glm::packSnorm3x10_1x2
                                         : glm::packUnorm3x10_1x2)(glm::vec4(value[0], value[1], value[2], value[3])));
            } else {
                stored = Stored(value[i]);
            }
            if (const qint64 at = componentOffset(*this, row, i, bytes.size()); at >= 0)
                std::memcpy(bytes.data() + at, &stored, sizeof stored);
        });
    }
}

BufferLayout BufferLayout::packed(const QList<std::pair<QString, FieldType>>& members) {
    BufferLayout layout;
    int widest = 1;
    const auto align = [&](int width) { layout.stride = (layout.stride + width - 1) / width * width; };
    for (const auto& [name, type] : members) {
        align(type.componentBytes());
        widest = std::max(widest, type.componentBytes());
        layout.columns << Field{name, type, layout.stride};
        layout.stride += type.bytes();
    }
    align(widest);
    for (Field& field : layout.columns)
        field.stride = layout.stride;
    return layout;
}

const Field* BufferLayout::find(const QString& name) const {
    const auto found =
        std::find_if(columns.begin(), columns.end(), [&](const Field& field) { return field.name == name; });
    return found == columns.end() ? nullptr : &*found;
}

QStringList BufferLayout::names() const {
    QStringList all;
    for (const Field& field : columns)
        all << field.name;
    return all;
}

} // namespace sw
