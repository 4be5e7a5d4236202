#pragma once

#include "core/project/project.h"

namespace sw {

struct Vertex {
    glm::vec3 position{0};
    glm::vec3 normal{0};
    glm::vec2 uv{0};
    glm::vec4 color{1};
    /// w is the handedness: bitangent = cross(normal, tangent.xyz) * w.
    glm::vec4 tangent{0};
    glm::vec3 bitangent{0};
};

using Indices = std::vector<quint32>;

struct Mesh {
    std::vector<Vertex> vertices;
    Indices triangles;
    /// Four corners each, anticlockwise; only grids have them.
    Indices quads;
};

/// Fills in the normals that are zero, the texture coordinates if all are, and the tangents.
void completeMesh(Mesh& mesh);
/// Centres the mesh and scales it to radius 1.
void fitToUnitSphere(Mesh& mesh);
/// Each edge once.
Indices edgeIndices(const Mesh& mesh);
/// Six per triangle. Vertices at one position count as one, and an open edge's neighbour is the triangle itself,
/// turned over, so that the edge is a silhouette whenever the triangle faces the viewer.
Indices adjacencyIndices(const Mesh& mesh);

/// Throws InputError.
Mesh buildMesh(const MeshSpec& spec, const Scope& scope, FileReader& reader);
Mesh buildShape(const MeshSpec& spec, const Scope& scope);
Mesh loadModel(const Reference& file, FileReader& reader);
/// 32 bicubic Bézier patches of 16 control points, row by row.
std::vector<glm::vec3> teapotControlPoints();

} // namespace sw
