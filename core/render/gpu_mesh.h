#pragma once

#include "core/assets/mesh.h"
#include "core/gl/handles.h"
#include "core/project/builtin_names.h"

namespace sw {

/// A mesh in buffers, with an index list made on demand for each way of drawing it.
class GpuMesh {
public:
    struct Drawable {
        GLuint vertices = 0;
        qint64 vertexCount = 0;
        gl::Buffer indices;
        Indices list;
    };

    GpuMesh(const MeshSpec& spec, const Scope& scope, FileReader& reader);
    const Drawable& drawable(GLenum topology, int patchVertices);
    const Mesh& mesh() const { return m_mesh; }
    bool isTeapot() const { return m_teapotScale != 0; }
    static Field fieldOf(MeshAttribute attribute);

private:
    Indices indicesFor(GLenum topology, int patchVertices) const;

    Mesh m_mesh;
    /// Vertices written out in the project are drawn as listed, whatever the topology.
    bool m_asListed;
    float m_teapotScale;
    gl::Buffer m_vertices;
    gl::Buffer m_controlPoints;
    std::map<std::pair<GLenum, int>, Drawable> m_drawables;
};

} // namespace sw
