#pragma once

#include "core/gl/program.h"
#include "core/project/project.h"

namespace sw {

/// A program, and what it was last given, so that an unchanged value is not sent again.
struct CachedProgram : Program {
    struct OwnBlock {
        gl::Buffer buffer;
        QByteArray bytes;
    };
    QByteArray key;
    QHash<std::pair<int, int>, Value> sent;
    /// For each uniform block, the storage that backs it when no buffer is bound.
    std::vector<OwnBlock> ownBlocks;
};

struct BinaryCacheSettings {
    /// Empty for none.
    QString folder;
    /// Programs that build faster than this are not worth a file.
    int fromMilliseconds = 100;
};

struct BuiltProgram {
    ProgramSource source;
    /// Null when the source did not get as far as the driver.
    std::shared_ptr<CachedProgram> program;
    Diagnostics diagnostics;
    QString log;
};

/// Compiles each distinct text once.
class ProgramCache {
public:
    ProgramCache(int newestGlsl, BinaryCacheSettings binaries)
        : m_compiler(compilerFacts(newestGlsl)), m_binaries(std::move(binaries)) {}

    BuiltProgram build(const PassSpec& pass, FileReader& reader);
    BuiltProgram build(const PassSpec& pass, const ProgramSource& source);
    /// Forgets all but the latest few of the programs that no scene uses.
    void trim();

    int compiled = 0;
    int fromBinary = 0;

private:
    std::shared_ptr<CachedProgram> programFor(const ProgramSource& source, const LinkOptions& options);
    void storeBinary(const QString& path, const Program& program) const;

    CompilerFacts m_compiler;
    BinaryCacheSettings m_binaries;
    /// Most recently used last.
    QList<std::shared_ptr<CachedProgram>> m_programs;
};

} // namespace sw
