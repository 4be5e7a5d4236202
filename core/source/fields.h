#pragma once

#include <QDataStream>

#include <tuple>

/// Lists a struct's members once, which lets it travel between processes.
#define SW_FIELDS(...)                                                                                                 \
    auto fields() {                                                                                                    \
        return std::tie(__VA_ARGS__);                                                                                  \
    }                                                                                                                  \
    auto fields() const {                                                                                              \
        return std::tie(__VA_ARGS__);                                                                                  \
    }

namespace sw {

template <typename T>
concept HasFields = requires(T value) {
    value.fields();
};

template <HasFields T>
QDataStream& operator<<(QDataStream& stream, const T& value) {
    std::apply([&](const auto&... field) { (stream << ... << field); }, value.fields());
    return stream;
}

template <HasFields T>
QDataStream& operator>>(QDataStream& stream, T& value) {
    std::apply([&](auto&... field) { (stream >> ... >> field); }, value.fields());
    return stream;
}

} // namespace sw
