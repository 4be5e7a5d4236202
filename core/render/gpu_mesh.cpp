#include "core/render/gpu_mesh.h"

#include <numeric>

namespace sw {
namespace {

template <typename Element>
gl::Buffer bufferOf(const std::vector<Element>& elements) {
    auto buffer = gl::Buffer::create();
    glNamedBufferData(buffer, GLsizeiptr(elements.size() * sizeof(Element)), elements.data(), GL_STATIC_DRAW);
    return buffer;
}

Indices countingUpTo(size_t count) {
    Indices list(count);
    std::iota(list.begin(), list.end(), 0);
    return list;
}

} // namespace

GpuMesh::GpuMesh(const MeshSpec& spec, const Scope& scope, FileReader& reader)
    : m_mesh(buildMesh(spec, scope, reader)), m_asListed(!spec.positions.isEmpty()),
      m_teapotScale(spec.shape == "teapot" ? float(spec.size.number(scope, 1)) : 0),
      m_vertices(bufferOf(m_mesh.vertices)) {}

Field GpuMesh::fieldOf(MeshAttribute attribute) {
    static constexpr std::array<std::pair<size_t, int>, 6> places{{{offsetof(Vertex, position), 3},
                                                                   {offsetof(Vertex, normal), 3},
                                                                   {offsetof(Vertex, uv), 2},
                                                                   {offsetof(Vertex, color), 4},
                                                                   {offsetof(Vertex, tangent), 4},
                                                                   {offsetof(Vertex, bitangent), 3}}};
    const auto [offset, rows] = places[size_t(attribute)];
    return {meshAttributeNames()[int(attribute)][0].toLower(), FieldType::of({Scalar::Float, rows}), qint64(offset),
            sizeof(Vertex)};
}

Indices GpuMesh::indicesFor(GLenum topology, int patchVertices) const {
    if (topology == GL_TRIANGLES_ADJACENCY)
        return adjacencyIndices(m_mesh);
    if (m_asListed)
        return m_mesh.triangles;
    if (topology == GL_LINES || patchVertices == 2)
        return edgeIndices(m_mesh);
    if ((topology == GL_LINES_ADJACENCY || patchVertices == 4) && !m_mesh.quads.empty())
        return m_mesh.quads;
    return topology == GL_TRIANGLES || patchVertices == 3 ? m_mesh.triangles : countingUpTo(m_mesh.vertices.size());
}

const GpuMesh::Drawable& GpuMesh::drawable(GLenum topology, int patchVertices) {
    Drawable& result = m_drawables[{topology, patchVertices}];
    if (result.vertices != 0)
        return result;
    if (isTeapot() && patchVertices == 16) {
        std::vector<Vertex> points;
        for (const glm::vec3& point : teapotControlPoints())
            points.push_back({point * m_teapotScale});
        m_controlPoints = bufferOf(points);
        result = {m_controlPoints, qint64(points.size()), {}, countingUpTo(points.size())};
    } else {
        result = {m_vertices, qint64(m_mesh.vertices.size()), {}, indicesFor(topology, patchVertices)};
    }
    result.indices = bufferOf(result.list);
    return result;
}

} // namespace sw
