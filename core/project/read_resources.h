#pragma once

#include "core/project/project.h"

namespace sw {

/// Where the paths of a project file lead.
struct PathResolver {
    QString folder;
    FileReader& reader;
    Reference operator()(const Node& node) const {
        return {reader.resolve(node.string(), folder, node.location), node.location};
    }
};

inline Reference referenceTo(const Node& node) {
    return {node.string(), node.location};
}
/// A TOML value as the expression text that `--set` would take.
QString overrideText(const Node& node);

SamplerSpec readSampler(const Node& table);
TextureSpec readTexture(const Node& table, const PathResolver& resolve);
BufferSpec readBuffer(const Node& table);
MeshSpec readMesh(const Node& table, const PathResolver& resolve);
ValueSpec readValue(const Node& node);
RunSpec readRun(const Node& table, RunSpec base, const PathResolver& resolve);

} // namespace sw
