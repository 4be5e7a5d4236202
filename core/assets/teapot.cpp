#include "core/assets/mesh.h"

namespace sw {
namespace {

using Curve = std::array<glm::vec2, 4>;
/// How far a cubic's handles reach to draw a quarter circle, and a half circle.
constexpr float quarterHandle = 0.5523F;
constexpr float halfHandle = 4.0F / 3;

/// (radius, height), from the middle of the base up to the tip of the lid's knob.
const std::array<Curve, 6> potProfile{{
    {{{0, -0.6F}, {0.5F, -0.6F}, {0.6F, -0.61F}, {0.6F, -0.54F}}},
    {{{0.6F, -0.54F}, {0.6F, -0.5F}, {0.86F, -0.43F}, {0.86F, -0.16F}}},
    {{{0.86F, -0.16F}, {0.86F, 0.06F}, {0.73F, 0.24F}, {0.6F, 0.38F}}},
    {{{0.6F, 0.38F}, {0.56F, 0.43F}, {0.53F, 0.44F}, {0.53F, 0.37F}}},
    {{{0.53F, 0.37F}, {0.5F, 0.47F}, {0.1F, 0.47F}, {0.07F, 0.54F}}},
    {{{0.07F, 0.54F}, {0.04F, 0.6F}, {0.32F, 0.72F}, {0, 0.72F}}},
}};

/// A tube between two rails in the xy plane, with its half-width in z at each control point.
struct Tube {
    Curve left;
    Curve right;
    std::array<float, 4> halfWidths;
};

const std::array<Tube, 4> handleAndSpout{{
    {{{{-0.7F, 0.19F}, {-1.0F, 0.24F}, {-1.2F, 0.2F}, {-1.2F, 0.05F}}},
     {{{-0.64F, 0.29F}, {-1.05F, 0.36F}, {-1.32F, 0.29F}, {-1.32F, 0.05F}}},
     {0.075F, 0.075F, 0.075F, 0.075F}},
    {{{{-1.2F, 0.05F}, {-1.2F, -0.1F}, {-1.03F, -0.21F}, {-0.82F, -0.24F}}},
     {{{-1.32F, 0.05F}, {-1.32F, -0.17F}, {-1.08F, -0.33F}, {-0.76F, -0.37F}}},
     {0.075F, 0.075F, 0.075F, 0.075F}},
    {{{{0.72F, 0.03F}, {1.1F, -0.01F}, {0.98F, 0.24F}, {1.16F, 0.38F}}},
     {{{0.72F, -0.38F}, {1.3F, -0.3F}, {1.13F, 0.2F}, {1.36F, 0.38F}}},
     {0.2F, 0.18F, 0.08F, 0.075F}},
    {{{{1.16F, 0.38F}, {1.2F, 0.415F}, {1.24F, 0.415F}, {1.2F, 0.37F}}},
     {{{1.36F, 0.38F}, {1.43F, 0.43F}, {1.39F, 0.425F}, {1.31F, 0.37F}}},
     {0.075F, 0.075F, 0.045F, 0.045F}},
}};

} // namespace

std::vector<glm::vec3> teapotControlPoints() {
    std::vector<glm::vec3> points;
    for (const Curve& curve : potProfile) {
        glm::vec3 from(0, 0, 1);
        for (int quarter = 0; quarter < 4; ++quarter) {
            const glm::vec3 to(from.z, 0, -from.x);
            for (const glm::vec2 point : curve)
                for (const glm::vec3 direction : {from, from + quarterHandle * to, to + quarterHandle * from, to})
                    points.push_back(direction * point.x + glm::vec3(0, point.y, 0));
            from = to;
        }
    }
    for (const Tube& tube : handleAndSpout) {
        for (const float side : {1.0F, -1.0F}) {
            for (size_t i = 0; i < 4; ++i) {
                const glm::vec2 from = (side > 0 ? tube.left : tube.right)[i];
                const glm::vec2 to = (side > 0 ? tube.right : tube.left)[i];
                const float bulge = side * halfHandle * tube.halfWidths[i];
                points.insert(points.end(), {{from, 0}, {from, bulge}, {to, bulge}, {to, 0}});
            }
        }
    }
    return points;
}

} // namespace sw
