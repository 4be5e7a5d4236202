#pragma once

#include "core/source/program_source.h"

#include <QCache>

namespace sw {

struct Validation {
    Diagnostics diagnostics;
    QString log;
};

/// glslang, under OpenGL's rules. It crashes on some inputs, so it belongs in a worker process.
class Validator {
public:
    Validator();
    ~Validator();
    Validator(const Validator&) = delete;
    Validator& operator=(const Validator&) = delete;

    /// A program with no stated version passes when any of the versions to try does.
    Validation validate(const ProgramRecipe& recipe, FileReader& reader) const;

    /// The SPIR-V that glslang makes of a shader, as text; or glslang's reasons for making none.
    QString disassemble(const ShaderUnit& unit) const;

private:
    Validation validate(const ProgramSource& program) const;
    /// Whether it parses, and the log.
    std::pair<bool, QString> parse(Stage stage, const QByteArray& text) const;

    /// By text, so that an edit to one file of many costs one parse.
    mutable QCache<QByteArray, std::pair<bool, QString>> m_verdicts{2000};
};

} // namespace sw
