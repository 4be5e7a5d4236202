#pragma once

#include "core/project/toml_node.h"

namespace sw {

/// OpenGL's words, in lower case without `GL_`, and their numbers.
struct Keywords {
    Keywords(QString what, std::initializer_list<std::pair<const char*, unsigned>> entries);
    unsigned choose(const Expr& expr, const Scope& scope) const { return values[expr.choose(scope, names, what)]; }
    unsigned choose(const Node& node) const { return values[node.choice(names, what)]; }
    QString nameOf(unsigned value) const { return names.value(values.indexOf(value)); }

    QString what;
    QStringList names;
    QList<unsigned> values;
};

/// The value of `off` and `none`, where OpenGL has a switch instead of a word.
constexpr unsigned switchedOff = 0xffff;

const Keywords& comparisons();
const Keywords& filters();
const Keywords& wrapModes();
const Keywords& topologies();
const Keywords& textureTypes();
const Keywords& queryKinds();

enum class State {
    DepthTest,
    DepthFunc,
    DepthMask,
    DepthRange,
    DepthClamp,
    CullFace,
    FrontFace,
    PolygonMode,
    PolygonOffset,
    Blend,
    BlendEquation,
    BlendColor,
    LogicOp,
    ColorMask,
    StencilFunc,
    StencilOp,
    StencilMask,
    StencilFuncBack,
    StencilOpBack,
    StencilMaskBack,
    Viewport,
    Scissor,
    ClipDistances,
    ClipControl,
    PointSize,
    ProgramPointSize,
    PointOrigin,
    LineWidth,
    LineSmooth,
    PolygonSmooth,
    Multisample,
    SampleShading,
    AlphaToCoverage,
    SampleMask,
    FramebufferSrgb,
    SeamlessCube,
    ProvokingVertex,
    PrimitiveRestart,
    RasterizerDiscard,
    PatchOuterLevel,
    PatchInnerLevel,
};
constexpr size_t stateCount = size_t(State::PatchInnerLevel) + 1;

struct StateKey {
    QString name;
    /// How many numbers it takes. A negative entry means any multiple of that many.
    QList<int> counts;
    /// The words of each argument, null for a number; the last entry serves the rest.
    QList<const Keywords*> words;
    QString help;
};
/// In the order of `State`.
const QList<StateKey>& stateKeys();

/// Empty means OpenGL's default.
using StateArguments = std::vector<double>;
StateArguments evaluateState(State state, const QList<Expr>& arguments, const Scope& scope);

} // namespace sw
