#include "core/assets/mesh.h"

#include <numbers>
#include <numeric>
#include <unordered_map>

namespace sw {
namespace {

std::pair<glm::vec3, glm::vec3> boundsOf(const Mesh& mesh) {
    glm::vec3 low(std::numeric_limits<float>::max());
    glm::vec3 high = -low;
    for (const Vertex& vertex : mesh.vertices) {
        low = glm::min(low, vertex.position);
        high = glm::max(high, vertex.position);
    }
    return {low, high};
}

/// For each vertex, the first one at its position. Seams computed by sine and cosine miss by a rounding error, hence
/// the grid; it is shifted so that round coordinates do not fall on its lines.
Indices weldedIndices(const Mesh& mesh) {
    const auto [low, high] = boundsOf(mesh);
    const double cell = std::max(double(glm::length(high - low)), 1e-30) / 500009;
    std::unordered_map<quint64, quint32> firstAt;
    Indices welded;
    for (const Vertex& vertex : mesh.vertices) {
        const glm::u64vec3 at(glm::dvec3(vertex.position - low) / cell + 0.437);
        welded.push_back(firstAt.try_emplace(at.x << 42 | at.y << 21 | at.z, quint32(welded.size())).first->second);
    }
    return welded;
}

quint64 edgeKey(quint32 from, quint32 to) {
    return quint64(from) << 32 | to;
}

glm::vec3 unitOr(const glm::vec3& vector, const glm::vec3& fallback) {
    const double length = glm::length(glm::dvec3(vector));
    return length > 1e-30 && std::isfinite(length) ? glm::vec3(glm::dvec3(vector) / length) : fallback;
}

void generateNormals(Mesh& mesh) {
    const auto lacksNormal = [](const Vertex& vertex) { return !(glm::dot(vertex.normal, vertex.normal) > 0); };
    if (std::none_of(mesh.vertices.begin(), mesh.vertices.end(), lacksNormal))
        return;
    std::vector<glm::vec3> sums(mesh.vertices.size(), glm::vec3(0));
    for (size_t i = 0; i + 2 < mesh.triangles.size(); i += 3) {
        const auto corner = [&](size_t k) { return mesh.vertices[mesh.triangles[i + k]].position; };
        for (size_t k = 0; k < 3; ++k)
            sums[mesh.triangles[i + k]] += glm::cross(corner(1) - corner(0), corner(2) - corner(0));
    }
    for (size_t i = 0; i < sums.size(); ++i)
        if (lacksNormal(mesh.vertices[i]))
            mesh.vertices[i].normal = unitOr(sums[i], {0, 0, 1});
}

/// Flat meshes get a planar map, and the rest a spherical one.
void generateUvs(Mesh& mesh) {
    if (std::any_of(mesh.vertices.begin(), mesh.vertices.end(),
                    [](const Vertex& vertex) { return vertex.uv != glm::vec2(0); }))
        return;
    const auto [low, high] = boundsOf(mesh);
    const glm::vec3 extent = high - low;
    for (Vertex& vertex : mesh.vertices) {
        const glm::vec3 unit = (vertex.position - low) / glm::max(extent, 1e-30F);
        const glm::vec3 direction = unitOr(unit - 0.5F, {0, 0, 1});
        const glm::vec2 angles(std::atan2(direction.x, direction.z) / 2,
                               std::asin(std::clamp(direction.y, -1.0F, 1.0F)));
        vertex.uv = extent.z == 0   ? glm::vec2(unit)
                    : extent.y == 0 ? glm::vec2(unit.x, 1 - unit.z)
                                    : angles / std::numbers::pi_v<float> + 0.5F;
    }
}

void generateTangents(Mesh& mesh) {
    std::vector<glm::vec3> alongU(mesh.vertices.size(), glm::vec3(0));
    std::vector<glm::vec3> alongV = alongU;
    for (size_t i = 0; i + 2 < mesh.triangles.size(); i += 3) {
        const auto corner = [&](size_t k) -> const Vertex& { return mesh.vertices[mesh.triangles[i + k]]; };
        const glm::vec3 edge1 = corner(1).position - corner(0).position;
        const glm::vec3 edge2 = corner(2).position - corner(0).position;
        const glm::vec2 step1 = corner(1).uv - corner(0).uv;
        const glm::vec2 step2 = corner(2).uv - corner(0).uv;
        const float side = glm::sign(step1.x * step2.y - step2.x * step1.y);
        for (size_t k = 0; k < 3; ++k) {
            alongU[mesh.triangles[i + k]] += side * (edge1 * step2.y - edge2 * step1.y);
            alongV[mesh.triangles[i + k]] += side * (edge2 * step1.x - edge1 * step2.x);
        }
    }
    for (size_t i = 0; i < alongU.size(); ++i) {
        Vertex& vertex = mesh.vertices[i];
        const glm::vec3 normal = unitOr(vertex.normal, {0, 0, 1});
        const glm::vec3 anyPerpendicular = unitOr(glm::cross({0, 1, 0}, normal), {1, 0, 0});
        const glm::vec3 tangent = unitOr(alongU[i] - normal * glm::dot(normal, alongU[i]), anyPerpendicular);
        vertex.tangent = {tangent, glm::dot(glm::cross(normal, tangent), alongV[i]) < 0 ? -1 : 1};
        vertex.bitangent = glm::cross(normal, tangent) * vertex.tangent.w;
    }
}

Mesh inlineMesh(const MeshSpec& spec, const Scope& scope) {
    Mesh mesh;
    mesh.vertices.resize(spec.positions.size());
    const auto fill = [&](const QList<Expr>& rows, auto Vertex::*member) {
        if (!rows.isEmpty() && rows.size() != spec.positions.size())
            rows.first().fail(
                QString("there are %1 of these, but %2 positions").arg(rows.size()).arg(spec.positions.size()));
        for (qsizetype i = 0; i < rows.size(); ++i) {
            const Value value = rows[i].evaluate(scope);
            auto& target = mesh.vertices[i].*member;
            if (value.size() > target.length())
                rows[i].fail(
                    QString("this has %1 components, and at most %2 fit").arg(value.size()).arg(target.length()));
            for (int k = 0; k < value.size(); ++k)
                target[k] = float(value[k]);
        }
    };
    fill(spec.positions, &Vertex::position);
    fill(spec.normals, &Vertex::normal);
    fill(spec.uvs, &Vertex::uv);
    fill(spec.colors, &Vertex::color);
    for (const Expr& index : spec.indices)
        mesh.triangles.push_back(index.integer(scope, 0, 0, int(spec.positions.size()) - 1));
    if (spec.indices.isEmpty()) {
        mesh.triangles.resize(mesh.vertices.size());
        std::iota(mesh.triangles.begin(), mesh.triangles.end(), 0);
    }
    return mesh;
}

} // namespace

void completeMesh(Mesh& mesh) {
    generateNormals(mesh);
    generateUvs(mesh);
    generateTangents(mesh);
}

void fitToUnitSphere(Mesh& mesh) {
    const auto [low, high] = boundsOf(mesh);
    const glm::dvec3 centre = (glm::dvec3(low) + glm::dvec3(high)) / 2.0;
    double radius = 1e-300;
    for (const Vertex& vertex : mesh.vertices)
        radius = std::max(radius, glm::distance(glm::dvec3(vertex.position), centre));
    for (Vertex& vertex : mesh.vertices)
        vertex.position = (glm::dvec3(vertex.position) - centre) / radius;
}

Indices edgeIndices(const Mesh& mesh) {
    const size_t corners = mesh.quads.empty() ? 3 : 4;
    const Indices& faces = mesh.quads.empty() ? mesh.triangles : mesh.quads;
    const Indices welded = weldedIndices(mesh);
    QSet<quint64> seen;
    Indices edges;
    for (size_t i = 0; i < faces.size() / corners * corners; ++i) {
        const quint32 from = faces[i];
        const quint32 to = faces[i - i % corners + (i + 1) % corners];
        const quint64 key = edgeKey(std::min(welded[from], welded[to]), std::max(welded[from], welded[to]));
        if (welded[from] != welded[to] && !seen.contains(key))
            edges.insert(edges.end(), {from, to});
        seen << key;
    }
    return edges;
}

Indices adjacencyIndices(const Mesh& mesh) {
    const Indices welded = weldedIndices(mesh);
    Indices solid;
    for (size_t i = 0; i + 2 < mesh.triangles.size(); i += 3) {
        const auto corner = [&](size_t k) { return welded[mesh.triangles[i + k]]; };
        if (corner(0) != corner(1) && corner(1) != corner(2) && corner(2) != corner(0))
            solid.insert(solid.end(), {mesh.triangles[i], mesh.triangles[i + 1], mesh.triangles[i + 2]});
    }
    const auto after = [&](size_t i, size_t steps) { return solid[i - i % 3 + (i + steps) % 3]; };
    std::unordered_map<quint64, quint32> opposite;
    for (size_t i = 0; i < solid.size(); ++i)
        opposite.try_emplace(edgeKey(welded[solid[i]], welded[after(i, 1)]), after(i, 2));
    Indices result;
    for (size_t i = 0; i < solid.size(); ++i) {
        const auto neighbour = opposite.find(edgeKey(welded[after(i, 1)], welded[solid[i]]));
        result.insert(result.end(), {solid[i], neighbour == opposite.end() ? after(i, 2) : neighbour->second});
    }
    return result;
}

Mesh buildMesh(const MeshSpec& spec, const Scope& scope, FileReader& reader) {
    Mesh mesh = spec.file              ? loadModel(spec.file, reader)
                : spec.shape.isEmpty() ? inlineMesh(spec, scope)
                                       : buildShape(spec, scope);
    if (spec.file && spec.fit)
        fitToUnitSphere(mesh);
    completeMesh(mesh);
    return mesh;
}

} // namespace sw
