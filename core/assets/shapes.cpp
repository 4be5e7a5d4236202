#include "core/assets/mesh.h"

#include <numbers>

namespace sw {
namespace {

constexpr float fullTurn = 2 * std::numbers::pi_v<float>;
constexpr int mostSegments = 2048;

/// `surface` gives a position and normal for (u, v); u cross v points outwards.
template <typename Surface>
void addGrid(Mesh& mesh, glm::ivec2 segments, Surface surface) {
    const auto base = quint32(mesh.vertices.size());
    for (int row = 0; row <= segments.y; ++row) {
        for (int column = 0; column <= segments.x; ++column) {
            const glm::vec2 uv = glm::vec2(column, row) / glm::vec2(segments);
            const auto [position, normal] = surface(uv);
            mesh.vertices.push_back({position, normal, uv});
            if (row == segments.y || column == segments.x)
                continue;
            const quint32 corner = base + row * (segments.x + 1) + column;
            const quint32 above = corner + segments.x + 1;
            mesh.quads.insert(mesh.quads.end(), {corner, corner + 1, above + 1, above});
            mesh.triangles.insert(mesh.triangles.end(), {corner, corner + 1, above + 1, corner, above + 1, above});
        }
    }
}

void addFace(Mesh& mesh, glm::ivec2 segments, glm::vec3 centre, glm::vec3 right, glm::vec3 up) {
    addGrid(mesh, segments, [&](glm::vec2 uv) {
        return std::pair(centre + right * (2 * uv.x - 1) + up * (2 * uv.y - 1), glm::normalize(glm::cross(right, up)));
    });
}

/// Turns a profile about the y axis. `profile` gives (radius, height) and its normal for v, going upwards.
template <typename Profile>
void addLathe(Mesh& mesh, glm::ivec2 segments, Profile profile) {
    addGrid(mesh, segments, [&](glm::vec2 uv) {
        const float angle = uv.x == 1 ? 0 : fullTurn * uv.x;
        const auto turned = [&](glm::vec2 p) { return glm::vec3(-p.x * std::sin(angle), p.y, -p.x * std::cos(angle)); };
        const auto [point, normal] = profile(uv.y);
        return std::pair(turned(point), turned(normal));
    });
}

void addStraightLathe(Mesh& mesh, glm::ivec2 segments, glm::vec2 from, glm::vec2 to) {
    const glm::vec2 along = glm::normalize(to - from);
    addLathe(mesh, segments, [&](float v) { return std::pair(glm::mix(from, to, v), glm::vec2(along.y, -along.x)); });
}

void addCube(Mesh& mesh, glm::ivec2 segments, glm::vec3 half) {
    for (int face = 0; face < 6; ++face) {
        glm::vec3 normal(0);
        normal[face / 2] = face % 2 == 0 ? 1 : -1;
        const glm::vec3 up = face / 2 == 1 ? glm::vec3(0, 0, -normal.y) : glm::vec3(0, 1, 0);
        addFace(mesh, segments, normal * half, glm::cross(up, normal) * half, up * half);
    }
}

glm::vec3 patchPoint(const glm::vec3* points, glm::dvec2 uv) {
    const auto bernstein = [](double t) {
        return glm::dvec4((1 - t) * (1 - t) * (1 - t), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t);
    };
    glm::dvec3 sum(0);
    for (int i = 0; i < 16; ++i)
        sum += glm::dvec3(points[i]) * bernstein(uv.x)[i % 4] * bernstein(uv.y)[i / 4];
    return sum;
}

void addTeapot(Mesh& mesh, glm::ivec2 segments, float scale) {
    const std::vector<glm::vec3> points = teapotControlPoints();
    for (size_t first = 0; first < points.size(); first += 16) {
        const glm::vec3* patch = &points[first];
        addGrid(mesh, segments, [&](glm::dvec2 uv) {
            // A patch that closes in a point has no tangent there, so normals are taken just inside the edge.
            const glm::dvec2 at = glm::clamp(uv, 0.01, 0.99);
            const glm::vec3 alongU =
                patchPoint(patch, at + glm::dvec2(0.01, 0)) - patchPoint(patch, at - glm::dvec2(0.01, 0));
            const glm::vec3 alongV =
                patchPoint(patch, at + glm::dvec2(0, 0.01)) - patchPoint(patch, at - glm::dvec2(0, 0.01));
            return std::pair(patchPoint(patch, uv) * scale, glm::normalize(glm::cross(alongU, alongV)));
        });
    }
}

} // namespace

Mesh buildShape(const MeshSpec& spec, const Scope& scope) {
    const auto segments = [&](int across, int along) {
        if (!spec.segments)
            return glm::ivec2(across, along);
        const glm::ivec2 given(spec.segments.evaluateAs({Scalar::Int, 2}, scope).vec3());
        if (std::min(given.x, given.y) < 1 || std::max(given.x, given.y) > mostSegments)
            spec.segments.fail(QString("segments must be from 1 to %1").arg(mostSegments));
        return given;
    };
    const auto size = [&](int components, float fallback) {
        return spec.size ? glm::vec3(spec.size.evaluateAs({Scalar::Float, components}, scope).vec3())
                         : glm::vec3(fallback);
    };
    const auto radius = [&](double fallback) { return float(spec.radius.number(scope, fallback)); };
    Mesh mesh;
    if (spec.shape == "quad") {
        addFace(mesh, segments(1, 1), glm::vec3(0), {size(2, 2).x / 2, 0, 0}, {0, size(2, 2).y / 2, 0});
    } else if (spec.shape == "plane") {
        addFace(mesh, segments(1, 1), glm::vec3(0), {size(2, 2).x / 2, 0, 0}, {0, 0, -size(2, 2).y / 2});
    } else if (spec.shape == "cube") {
        addCube(mesh, segments(1, 1), size(3, 1) / 2.0F);
    } else if (spec.shape == "sphere") {
        addLathe(mesh, segments(48, 24), [r = radius(1)](float v) {
            const glm::vec2 normal(v == 1 ? 0 : std::sin(fullTurn * v / 2), -std::cos(fullTurn * v / 2));
            return std::pair(r * normal, normal);
        });
    } else if (spec.shape == "torus") {
        addLathe(mesh, segments(48, 24), [r = radius(0.7), tube = float(spec.tube.number(scope, 0.3))](float v) {
            const float angle = v == 1 ? 0 : fullTurn * v;
            const glm::vec2 normal(-std::cos(angle), -std::sin(angle));
            return std::pair(glm::vec2(r, 0) + tube * normal, normal);
        });
    } else if (spec.shape == "teapot") {
        addTeapot(mesh, glm::min(segments(8, 8), 256), size(1, 1).x);
    } else {
        const float half = size(1, 1).x / 2;
        const glm::ivec2 around = segments(48, 1);
        const float top = spec.shape == "cone" ? 0 : radius(0.5);
        addStraightLathe(mesh, {around.x, 1}, {0, -half}, {radius(0.5), -half});
        addStraightLathe(mesh, around, {radius(0.5), -half}, {top, half});
        if (top > 0)
            addStraightLathe(mesh, {around.x, 1}, {top, half}, {0, half});
    }
    return mesh;
}

} // namespace sw
